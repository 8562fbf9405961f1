namespace CoordSim.Models.Networks;

/// <summary>The shapes of a stroke's current.</summary>
internal enum WaveForm
{
    Triangle,
    Ramp,
    Heidler,
    Cigre,
}

internal static class WaveForms
{
    public static bool HasSteepness(this WaveForm form) => form is WaveForm.Triangle or WaveForm.Cigre;

    public static bool HasFront(this WaveForm form) => form != WaveForm.Triangle;
}
