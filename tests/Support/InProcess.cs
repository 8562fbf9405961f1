using System.Text;
using CoordSim.Runner;

namespace CoordSim.Tests.Support;

/// <summary>
/// Runs a command line inside the tests' process, which spares it the seconds of compiling that each start of the executable costs.
/// The working directory and the environment are shared by all tests, so paths must be full ones.
/// </summary>
internal static class InProcess
{
    private static readonly Diversion Output = new(Console.Out, Console.SetOut);
    private static readonly Diversion Error = new(Console.Error, Console.SetError);

    public static async Task<Exit> RunAsync(params string[] arguments)
    {
        using StringWriter output = new(), error = new();
        (Output.Target.Value, Error.Target.Value) = (output, error);
        int status = await CommandLine.RunAsync(arguments);
        return new(status, output.ToString(), error.ToString());
    }

    /// <summary>Stands in for a stream of the console, and gives each of the commands that run side by side its own text.</summary>
    private sealed class Diversion : TextWriter
    {
        private readonly TextWriter usual;

        public Diversion(TextWriter usual, Action<TextWriter> install)
        {
            this.usual = usual;
            install(this);
        }

        public AsyncLocal<TextWriter?> Target { get; } = new();

        public override Encoding Encoding => usual.Encoding;

        public override void Write(char value) => (Target.Value ?? usual).Write(value);

        public override void Write(string? value) => (Target.Value ?? usual).Write(value);
    }
}
