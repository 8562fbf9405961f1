using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using CoordSim.Runner.Faults;

namespace CoordSim.Runner.Sweeps;

/// <summary>
/// A file that is read whole and unchanged, or not at all. Its first line holds the format and a checksum, which also covers the
/// names of the file and its folder, so that a file copied from another sweep or over another piece does not pass.
/// </summary>
internal static class SealedFile
{
    public const string Temporary = ".tmp";

    private const string Magic = "coordsim-sweep";
    private const int Format = 1;

    public static void Write(string path, ReadOnlySpan<byte> content)
    {
        string temporary = $"{path}.{Guid.NewGuid():N}{Temporary}";
        try
        {
            using (var file = new FileStream(temporary, FileMode.CreateNew, FileAccess.Write, FileShare.Read, bufferSize: 0))
            {
                file.Write([.. Encoding.ASCII.GetBytes($"{Magic} {Format} {Checksum(Format, path, content)}\n"), .. content]);
                file.Flush(flushToDisk: true);
            }

            File.Move(temporary, path, overwrite: true);
        }
        catch when (File.Exists(temporary))
        {
            File.Delete(temporary);
            throw;
        }
    }

    /// <summary>Null if the file is missing or damaged.</summary>
    /// <exception cref="InputException">It is whole, and in a later format.</exception>
    public static byte[]? Read(string path)
    {
        if (Bytes(path) is not { } bytes
            || Array.IndexOf(bytes, (byte)'\n') is not (> 0 and var end)
            || Encoding.ASCII.GetString(bytes, 0, end).Split(' ') is not [Magic, var number, var checksum]
            || !int.TryParse(number, NumberStyles.None, CultureInfo.InvariantCulture, out int format)
            || checksum != Checksum(format, path, bytes.AsSpan(end + 1)))
        {
            return null;
        }

        return format <= Format
            ? bytes[(end + 1)..]
            : throw new InputException($"{path}: this is in format {format}, and this CoordSim reads format {Format}. Use a later one.");
    }

    private static byte[]? Bytes(string path)
    {
        try
        {
            return File.Exists(path) ? File.ReadAllBytes(path) : null;
        }
        catch (FileNotFoundException)
        {
            // Another process has just finished the piece, and removed its checkpoint.
            return null;
        }
    }

    private static string Checksum(int format, string path, ReadOnlySpan<byte> content)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        hash.AppendData(Encoding.UTF8.GetBytes($"{format} {Path.GetFileName(Path.GetDirectoryName(path))}/{Path.GetFileName(path)}\n"));
        hash.AppendData(content);
        return Convert.ToHexStringLower(hash.GetHashAndReset());
    }
}
