using CoordSim.Tests.Support;
using static CoordSim.Tests.Runner.Scenarios.Examples;

namespace CoordSim.Tests.Runner.Scenarios;

public class IndentationTests
{
    [Theory]
    [InlineData("    class", "     class", "9:6")]
    [InlineData("    class", "      class", "9:7")]
    [InlineData("    class", "   class", "9:4")]
    [InlineData("    class", "  class", "9:3")]
    [InlineData("    per_year", "     per_year", "10:6")]
    [InlineData("    per_year", "   per_year", "10:4")]
    [InlineData("    class: switching\n", "     class: switching\r\n\r\n    # a year\r\n", "9:6")]
    public void The_line_that_was_moved_is_named(string old, string slip, string place) =>
        Faults(Gap.With(old, slip)).IsOnly($"s.yaml:{place}", "this line is wrongly indented");

    [Fact]
    public void Two_lines_are_named_if_either_may_be_at_fault() =>
        Faults("run:\n  seed: 1\nevents: 10\n  sampling: plain\n").IsOnly("s.yaml:3:1", "this line or line 4 is wrongly indented");

    [Theory]
    [InlineData("run:\n  seed:1\n  events: 10\n")]
    [InlineData("run:\n  seed 1\n  events: 10\n")]
    [InlineData("run\n  seed: 1\n")]
    [InlineData("name: a: b\nrun:\n  seed: 1\n")]
    [InlineData("run: { seed: 1\nname: a\n")]
    public void Another_slip_is_not_laid_to_indentation(string yaml) =>
        Assert.DoesNotContain("wrongly indented", Assert.Single(Faults($"coordsim: 1\n{yaml}")));

    [Theory]
    [InlineData("line")]
    [InlineData("station")]
    public void Any_line_of_a_template_that_is_moved_out_of_form_is_named(string template)
    {
        string[] lines = File.ReadAllLines(Repository.PathOf("src", "Runner", "Commands", "Embedded", $"{template}.yaml"));
        var slips = (
            from line in lines.Index()
            where line.Item.Trim() is not ([] or ['#', ..])
            from shift in (int[])[-2, -1, 1, 2]
            where shift > 0 || line.Item.StartsWith(' ')
            let moved = shift > 0 ? new string(' ', shift) + line.Item : line.Item[-shift..]
            let fault = Record.Exception(() => Load(string.Join('\n', [.. lines[..line.Index], moved, .. lines[(line.Index + 1)..]])))
            where fault?.Message.Contains("malformed YAML") == true
            select (Line: line.Index + 1, fault.Message)).ToArray();
        Assert.NotEmpty(slips);
        Assert.All(slips, slip => Assert.Matches($@"s\.yaml:{slip.Line}:|or line {slip.Line} ", slip.Message));
    }
}
