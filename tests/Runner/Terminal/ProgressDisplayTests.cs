using CoordSim.Engine.Outcomes;
using CoordSim.Runner.Terminal;

namespace CoordSim.Tests.Runner.Terminal;

public sealed class ProgressDisplayTests
{
    private static readonly RunProgress Half = new(12_800, 0.5, new(2.89, 2.61, 3.17));

    [Fact]
    public void A_terminal_gets_a_bar_that_is_wiped_at_the_end()
    {
        string[] frames = Shown(() => 80, 0, 0.01, 0.2).Split('\r');

        const string Bar = "████████░░░░░░░░  50 %  2.89 (2.61 to 3.17) flashovers a year, 12 800 events";
        Assert.Equal(["", Bar, Bar, new string(' ', Bar.Length + 2), ""], frames);
    }

    [Fact]
    public void Pilots_are_shown_by_their_groups()
    {
        using var output = new StringWriter();
        using var display = new ProgressDisplay(output, () => 80, () => TimeSpan.Zero);
        display.Show(new RunProgress(0, 0, null) { Pilots = (3, 25) });
        Assert.EndsWith("0 %  finding where failures lie, 3 of 25 groups", output.ToString(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(50, " 50 %  2.89 (2.61 to 3.17) flashovers a year")]
    [InlineData(30, "████████░░░░░░░░  50 %")]
    public void A_narrow_terminal_gets_less_but_never_half_a_number(int width, string shown) =>
        Assert.Equal(shown, Shown(() => width, 0).Split('\r')[1]);

    [Fact]
    public void A_log_gets_a_plain_line_now_and_then()
    {
        string[] lines = Shown(null, 0, 5, 10, 15, 21).Split(Environment.NewLine);

        const string Standing = "50 % done, 2.89 (2.61 to 3.17) flashovers a year, 12 800 events";
        Assert.Equal([$"10 s: {Standing}", $"21 s: {Standing}", ""], lines);
    }

    [Fact]
    public void A_day_of_news_every_second_leaves_a_short_log_in_which_names_stay_text()
    {
        using var output = new StringWriter();
        int second = 0;
        using (var display = new ProgressDisplay(output, null, () => TimeSpan.FromSeconds(second)))
        {
            for (; second < 86_400; second++)
                display.Show(second / 86_400.0, "case \e[31m\n");
        }

        string[] lines = output.ToString().Split(Environment.NewLine)[..^1];
        Assert.InRange(lines.Length, 86_400 / 600, 200);
        Assert.All(lines, line => Assert.Matches(@"^\d+ s: \d+ % done, case \\u001b\[31m\\u000a$", line));
    }

    private static string Shown(Func<int>? width, params double[] seconds)
    {
        using var output = new StringWriter();
        var times = new Queue<double>(seconds);
        using (var display = new ProgressDisplay(output, width, () => TimeSpan.FromSeconds(times.Dequeue())))
        {
            while (times.Count > 0)
                display.Show(Half);
        }

        return output.ToString();
    }
}
