using System.Text;
using CoordSim.Runner.Faults;
using CoordSim.Runner.Imports.Files;

namespace CoordSim.Tests.Support;

/// <summary>Damages a sound file in seeded ways. A reader may read each or refuse it, but neither crash, hang nor hoard memory.</summary>
internal static class Fuzz
{
    /// <summary>Far more than a small sample needs, and far less than a damaged count would ask for.</summary>
    private const long MostBytes = 64 << 20;

    /// <summary>Only ends a hang; it says nothing of speed.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(5);

    private static readonly string[] Words =
    [
        "", "0", "-1", "99999", "999999999", "2147483647", "4294967296", "99999999999999999999", "1e308", "1e999", "1e-320", "NaN", "x",
        "\"", ",", " ", "\0", "\u00FF",
    ];

    private static readonly int[] Counts = [0, -1, 0x7FFF, 0x8000, 100_000_000, int.MaxValue, int.MinValue, 0x7F800000, 0x7FC00000];

    /// <summary>Puts mutations in place of a file, one by one, reads each, and restores the file.</summary>
    /// <param name="path">The sound file; it may be one of several that are read together.</param>
    /// <param name="read">May throw <see cref="InputException"/> and nothing else.</param>
    public static void Survives(string path, Action read, int count = 300, int seed = 1)
    {
        byte[] sound = File.ReadAllBytes(path);
        read();
        int number = 0;
        Exception? failure = null;
        var worker = new Thread(() => failure = Record.Exception(() =>
        {
            foreach (byte[] damaged in Mutations(sound, count, seed))
            {
                number++;
                File.WriteAllBytes(path, damaged);
                long before = GC.GetAllocatedBytesForCurrentThread();
                if (Record.Exception(read) is { } thrown and not InputException)
                    throw new InvalidOperationException("The reader crashed.", thrown);
                Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, MostBytes);
            }
        }));
        worker.IsBackground = true;
        worker.Start();
        Assert.True(worker.Join(Patience), $"The reader hangs on mutation {number} of seed {seed}.");
        if (failure is not null)
            throw new InvalidOperationException($"Mutation {number} of seed {seed} of {Path.GetFileName(path)} fails.", failure);
        File.WriteAllBytes(path, sound);
    }

    /// <summary>Reads every channel, and holds the rows to what <see cref="RowSink"/> promises.</summary>
    public static void ReadAll(Recording recording)
    {
        int width = recording.Channels.Count;
        long most = recording.Files.Sum(file => new FileInfo(file).Length), rows = 0;
        double last = double.NegativeInfinity;
        recording.Read([.. Enumerable.Range(0, width)], Take, _ => { }, CancellationToken.None);

        void Take(double time, ReadOnlySpan<double> values)
        {
            Assert.True(double.IsFinite(time) && time >= last, "Time is not finite, or falls.");
            Assert.True(values.Length == width && ++rows <= most, "A row has the wrong width, or there are more rows than bytes.");
            Assert.False(values.ContainsAny(double.PositiveInfinity, double.NegativeInfinity), "A value is infinite.");
            last = time;
        }
    }

    /// <summary>Each has one to three changes, of bytes or of lines.</summary>
    public static IEnumerable<byte[]> Mutations(byte[] sound, int count, int seed = 1)
    {
        var random = new Random(seed);
        for (int number = 0; number < count; number++)
        {
            byte[] bytes = sound;
            for (int changes = random.Next(1, 4); changes > 0 && bytes.Length > 0; changes--)
                bytes = random.Next(2) == 0 ? OfBytes(bytes, random) : OfLines(bytes, random);
            yield return bytes;
        }
    }

    private static byte[] OfBytes(byte[] bytes, Random random)
    {
        // Counts stand near the start.
        int at = random.Next(random.Next(2) == 0 ? bytes.Length : Math.Min(bytes.Length, 128));
        int end = Math.Min(bytes.Length, at + random.Next(1, 32)), word = at & ~3;
        return random.Next(6) switch
        {
            0 => bytes[..at],
            1 => [.. bytes[..at], .. bytes[end..]],
            2 => [.. bytes[..end], .. bytes[at..]],
            3 => [.. bytes[..at], (byte)random.Next(256), .. bytes[(at + 1)..]],
            4 => [.. bytes[..at], (byte)(bytes[at] ^ (1 << random.Next(8))), .. bytes[(at + 1)..]],
            _ => [.. bytes[..word], .. BitConverter.GetBytes(Counts[random.Next(Counts.Length)]), .. bytes.Skip(word + 4)],
        };
    }

    private static byte[] OfLines(byte[] bytes, Random random)
    {
        List<string> lines = [.. Encoding.Latin1.GetString(bytes).Split('\n')];
        int at = random.Next(lines.Count), other = random.Next(lines.Count);
        switch (random.Next(6))
        {
            case 0:
                lines.RemoveAt(at);
                break;
            case 1:
                lines.Insert(other, lines[at]);
                break;
            case 2:
                (lines[at], lines[other]) = (lines[other], lines[at]);
                break;
            default:
                lines[at] = WithOtherWord(lines[at], random);
                break;
        }

        return Encoding.Latin1.GetBytes(string.Join('\n', lines));
    }

    private static string WithOtherWord(string line, Random random)
    {
        int start = random.Next(line.Length + 1), end = start;
        while (start > 0 && InWord(line[start - 1]))
            start--;
        while (end < line.Length && InWord(line[end]))
            end++;
        return line[..start] + Words[random.Next(Words.Length)] + line[end..];

        static bool InWord(char letter) => char.IsAsciiLetterOrDigit(letter) || letter is '.' or '-' or '+';
    }
}
