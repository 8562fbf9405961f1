namespace CoordSim.Runner.Results;

internal static class Disk
{
    private const int NoSpace = 28;
    private const int OverQuotaOnLinux = 122;
    private const int OverQuotaOnMac = 69;
    private const int FullOnWindows = unchecked((int)0x80070070);

    /// <summary>Whether a write failed for want of room, which is no fault of the input.</summary>
    public static bool IsFull(Exception fault) =>
        fault is IOException { HResult: NoSpace or OverQuotaOnLinux or OverQuotaOnMac or FullOnWindows }
        || (fault.InnerException is { } cause && IsFull(cause));
}
