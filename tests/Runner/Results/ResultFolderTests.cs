using CoordSim.Runner.Faults;
using CoordSim.Runner.Results;
using CoordSim.Tests.Support;

namespace CoordSim.Tests.Runner.Results;

public sealed class ResultFolderTests : IDisposable
{
    private readonly ScratchFolder scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_run_replaces_and_removes_only_what_an_earlier_run_wrote()
    {
        Run("first", true, "summary.json", "events.parquet", "plots/old.png", "plots/marked.png");
        scratch.Write("notes.txt", "mine");
        scratch.Write("plots/marked.png", "mine");

        Run("second", true, "summary.json", "plots/new.png");

        AssertHolds("notes.txt: mine", "plots/marked.png: mine", "plots/new.png: second", "summary.json: second");
    }

    [Theory]
    [InlineData("scenario.yaml", "did not write")]
    [InlineData("summary.json", "was changed")]
    [InlineData("plots", "need a folder")]
    public void A_file_of_the_user_in_the_way_is_refused_at_the_start(string name, string reason)
    {
        Run("first", true, "summary.json");
        scratch.Write(name, "mine");

        var fault = Assert.Throws<InputException>(() => ResultFolder.Open(scratch.Root, ["summary.json", "scenario.yaml", "plots/a.png"]));

        Assert.All([scratch.PathOf(name), reason, "--out"], part => Assert.Contains(part, fault.Message));
        Assert.Equal("mine", File.ReadAllText(scratch.PathOf(name)));
    }

    [Fact]
    public void A_file_that_gets_in_the_way_during_the_run_costs_neither_result()
    {
        Run("first", true, "summary.json");
        using (var folder = Staged("second", "summary.json", "scenario.yaml"))
        {
            scratch.Write("scenario.yaml", "mine");
            Assert.Contains("rescued-", Assert.Throws<IOException>(() => folder.Commit(finished: true)).Message);
        }

        string rescued = Path.GetFileName(Directory.GetDirectories(scratch.Root, "rescued-*").Single());
        AssertHolds($"{rescued}/scenario.yaml: second", $"{rescued}/summary.json: second", "scenario.yaml: mine", "summary.json: first");
    }

    [Fact]
    public void A_run_that_fails_leaves_the_earlier_result_and_nothing_else()
    {
        Run("first", true, "summary.json");

        Staged("second", "summary.json", "plots/a.png").Dispose();

        AssertHolds("summary.json: first");
        Assert.Empty(Directory.GetDirectories(scratch.PathOf(".coordsim")));
    }

    [Fact]
    public void An_unfinished_result_goes_beside_an_earlier_one_until_a_run_finishes()
    {
        Assert.Equal(scratch.Root, Run("first", false, "summary.json", "plots/a.png"));
        Run("second", false, "summary.json", "plots/b.png");
        Assert.Equal(scratch.PathOf("unfinished"), Run("third", false, "summary.json", "plots/c.png"));
        AssertHolds("plots/a.png: first", "summary.json: first", "unfinished/plots/c.png: third", "unfinished/summary.json: third");

        Run("fourth", true, "summary.json");

        AssertHolds("summary.json: fourth");
        Assert.False(Directory.Exists(scratch.PathOf("unfinished")));
    }

    [Fact]
    public void Two_runs_at_once_never_mix_their_files()
    {
        using var first = Staged("first", "summary.json", "a.parquet");
        using var second = Staged("second", "summary.json", "b.parquet");

        second.Commit(finished: true);
        first.Commit(finished: true);

        AssertHolds("a.parquet: first", "summary.json: first");
    }

    [Fact]
    public void An_exchange_that_fails_half_way_is_taken_back()
    {
        Run("first", true, "summary.json", "risk.parquet");
        var stage = new Stage(scratch.Root, scratch.PathOf(".coordsim", "stage-test"));
        Directory.CreateDirectory(stage.Incoming);
        string risk = Path.Combine(stage.Incoming, "risk.parquet");
        File.WriteAllText(risk, "second");
        var arrivals = new Manifest(new Dictionary<string, string> { ["risk.parquet"] = Manifest.HashOf(risk), ["summary.json"] = "gone" });

        Assert.Throws<FileNotFoundException>(
            () => stage.Exchange(["summary.json", "risk.parquet"], arrivals, arrivals, scratch.PathOf(".coordsim", "manifest")));

        AssertHolds("risk.parquet: first", "summary.json: first");
    }

    [Fact]
    public void The_next_run_brings_back_what_a_killed_exchange_had_taken_out()
    {
        Run("first", true, "summary.json", "risk.parquet");
        Directory.CreateDirectory(scratch.PathOf(".coordsim", "stage-killed", "old"));
        scratch.Write(".coordsim/stage-killed/manifest", "");
        File.Move(scratch.PathOf("summary.json"), scratch.PathOf(".coordsim", "stage-killed", "old", "summary.json"));

        ResultFolder.Open(scratch.Root, ["summary.json"]).Dispose();

        AssertHolds("risk.parquet: first", "summary.json: first");
        Assert.Empty(Directory.GetDirectories(scratch.PathOf(".coordsim")));
    }

    [Fact]
    public void An_unlocked_stage_is_cleared_away_only_if_it_is_of_this_machine()
    {
        string elsewhere = Directory.CreateDirectory(scratch.PathOf(".coordsim", "stage-1@another-node")).FullName;
        Directory.CreateDirectory(Stage.New(scratch.Root, scratch.PathOf(".coordsim")).Incoming);

        Run("first", true, "summary.json");

        Assert.Equal([elsewhere], Directory.GetDirectories(scratch.PathOf(".coordsim")));
    }

    [Fact]
    public void A_manifest_cannot_claim_a_file_outside_its_folder()
    {
        string outside = scratch.Write("outside.txt", "mine");
        Directory.CreateDirectory(scratch.PathOf("out", ".coordsim"));
        string hash = Manifest.HashOf(outside);
        scratch.Write("out/.coordsim/manifest", $"{hash}  ../outside.txt\n{hash}  {outside}\nrubbish");

        using var folder = ResultFolder.Open(scratch.PathOf("out"), []);
        folder.Commit(finished: true);

        Assert.Equal("mine", File.ReadAllText(outside));
    }

    private ResultFolder Staged(string text, params string[] names)
    {
        var folder = ResultFolder.Open(scratch.Root, names);
        foreach (string path in names.Select(name => Path.Combine(folder.Staging, name)))
        {
            Directory.CreateDirectory(Path.GetDirectoryName(path)!);
            File.WriteAllText(path, text);
        }

        return folder;
    }

    private string Run(string text, bool finished, params string[] names)
    {
        using var folder = Staged(text, names);
        return folder.Commit(finished);
    }

    private void AssertHolds(params string[] files) => Assert.Equal(
        files,
        Stage.FilesUnder(scratch.Root)
            .Where(name => !name.StartsWith(".coordsim/", StringComparison.Ordinal))
            .Order(StringComparer.Ordinal)
            .Select(name => $"{name}: {File.ReadAllText(scratch.PathOf(name))}"));
}
