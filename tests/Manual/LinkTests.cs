using CoordSim.Tests.Support;

namespace CoordSim.Tests.Manual;

public sealed class LinkTests
{
    private readonly Dictionary<string, Page> pages = Page.Names.ToDictionary(name => name, name => new Page(name));

    [Fact]
    public void Every_link_leads_to_a_file_and_a_heading()
    {
        var anchors = pages.ToDictionary(page => page.Key, page => page.Value.Anchors.ToHashSet());
        string[] broken =
        [
            .. from page in pages
               from link in page.Value.Links
               let target = Target(page.Key, link)
               where !Path.Exists(Repository.PathOf(target))
                   || (link.Split('#') is [_, var anchor] && anchors.GetValueOrDefault(target)?.Contains(anchor) != true)
               select $"{page.Key}: {link}",
        ];

        Assert.Contains("docs/commands.md", pages["README.md"].Links);
        Assert.True(broken.Length == 0, string.Join('\n', broken));
    }

    [Fact]
    public void Every_page_can_be_reached_from_the_readme()
    {
        List<string> reached = ["README.md"];
        for (int next = 0; next < reached.Count; next++)
        {
            string page = reached[next];
            reached.AddRange([.. pages[page].Links.Select(link => Target(page, link)).Where(pages.ContainsKey).Except(reached)]);
        }

        Assert.Empty(pages.Keys.Where(page => page.StartsWith("docs/", StringComparison.Ordinal)).Except(reached));
    }

    private static string Target(string page, string link) => link.StartsWith('#')
        ? page
        : Path.GetRelativePath(Repository.Root, Repository.PathOf(Path.GetDirectoryName(page)!, link.Split('#')[0])).Replace('\\', '/');
}
