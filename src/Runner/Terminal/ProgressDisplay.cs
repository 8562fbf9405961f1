using System.Diagnostics;
using CoordSim.Engine.Outcomes;
using CoordSim.Runner.Results;

namespace CoordSim.Runner.Terminal;

/// <summary>
/// Shows how far the work is: on a terminal as a bar that is redrawn in place, elsewhere as an occasional line for a log.
/// It uses neither colour nor escape codes.
/// </summary>
/// <param name="width">Gives the terminal's columns; null where there is no terminal.</param>
/// <param name="elapsed">Gives the time since the run began.</param>
internal sealed class ProgressDisplay(TextWriter output, Func<int>? width, Func<TimeSpan> elapsed) : IDisposable
{
    private const int BarCells = 16;

    private readonly Lock turn = new();
    private TimeSpan due = TimeSpan.FromSeconds(width is null ? 10 : 0);
    private int drawn;

    public static ProgressDisplay OnStandardError()
    {
        bool terminal = !Console.IsErrorRedirected && Environment.GetEnvironmentVariable("TERM") != "dumb";
        long start = Stopwatch.GetTimestamp();
        return new(Console.Error, terminal ? Columns : null, () => Stopwatch.GetElapsedTime(start));

        static int Columns() => Console.WindowWidth is > 0 and var columns ? columns : 80;
    }

    public void Show(RunProgress progress) => Show(progress.Done, () =>
    {
        if (progress.Pilots is var (ended, all))
            return ($"finding where failures lie, {ended} of {all} groups", $"pilot {ended} of {all}");
        string estimate = progress.Flashovers is { } yearly ? $"{Figures.WithInterval(yearly)} flashovers a year" : "trying strengths";
        return ($"{estimate}, {Figures.Count(progress.Events, "event")}", estimate);
    });

    /// <summary>May be called as often as wished, and from any thread.</summary>
    /// <param name="done">The share of the work, from 0 to 1.</param>
    public void Show(double done, string text) => Show(done, () => (PlainText.Line(text), PlainText.Line(text)));

    /// <summary>Wipes the bar, and with it the ^C that the terminal echoes.</summary>
    public void Dispose()
    {
        if (width is not null && drawn > 0)
            output.Write($"\r{new string(' ', Math.Min(drawn + 2, width() - 1))}\r");
    }

    private void Show(double done, Func<(string Full, string Brief)> words)
    {
        lock (turn)
        {
            var now = elapsed();
            if (now < due)
                return;

            done = double.IsFinite(done) ? Math.Clamp(done, 0, 1) : 0;
            var (full, brief) = words();
            if (width is null)
            {
                // Ever rarer, so that a night's run leaves a short log.
                due = now + TimeSpan.FromSeconds(Math.Clamp(now.TotalSeconds / 4, 10, 600));
                output.WriteLine($"{now.TotalSeconds:F0} s: {Math.Floor(done * 100)} % done, {full}");
                return;
            }

            due = now + TimeSpan.FromSeconds(0.1);
            Draw(done, full, brief, width() - 1);
        }
    }

    private void Draw(double done, string full, string brief, int room)
    {
        string bar = new string('█', (int)(done * BarCells)).PadRight(BarCells, '░');
        string share = $"{Math.Floor(done * 100),3} %";

        // A line that reached the last column would wrap, and could not be drawn over. Cut short, it could show a wrong number.
        string[] lines = [$"{bar} {share}  {full}", $"{bar} {share}  {brief}", $"{share}  {brief}", $"{bar} {share}"];
        string line = lines.FirstOrDefault(line => line.Length <= room, "");
        drawn = Math.Min(Math.Max(drawn, line.Length), room);
        output.Write("\r" + line.PadRight(drawn));
    }
}
