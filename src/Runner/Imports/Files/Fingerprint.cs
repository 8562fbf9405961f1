using System.Security.Cryptography;
using System.Text;
using CoordSim.Runner.Faults;

namespace CoordSim.Runner.Imports.Files;

/// <summary>The SHA-256 that ties a result to its inputs, written as sha256sum prints it.</summary>
internal static class Fingerprint
{
    public static string Of(ReadOnlySpan<byte> bytes) => Convert.ToHexStringLower(SHA256.HashData(bytes));

    public static string Of(Stream stream) => Convert.ToHexStringLower(SHA256.HashData(stream));

    public static string OfText(string text) => Of(Encoding.UTF8.GetBytes(text));

    /// <exception cref="InputException">The file cannot be read.</exception>
    public static string OfFile(string path)
    {
        try
        {
            using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, 1 << 16);
            return Of(file);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new Fault(new(path), $"the file cannot be read: {error.Message}").ToException();
        }
    }

    /// <summary>One for several in order; a single one stands for itself.</summary>
    public static string Joined(IReadOnlyList<string> parts) =>
        parts is [var only] ? only : Of(Convert.FromHexString(string.Concat(parts)));
}
