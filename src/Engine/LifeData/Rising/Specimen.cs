namespace CoordSim.Engine.LifeData.Rising;

/// <summary>A specimen of a ramp or step test, or several alike, with what is known of its time to failure.</summary>
internal readonly record struct Specimen(Programme Programme, Observation Time)
{
    public bool Failed => double.IsFinite(Time.High);

    public bool IsTimed => Time.Low == Time.High;

    /// <summary>When it had failed, or was taken off.</summary>
    public double End => Failed ? Time.High : Time.Low;

    public double LastStress => Programme.StressAt(End);

    /// <summary>The logarithms of the times at the reference stress that do the same damage.</summary>
    public (double Low, double High) LogExposure(Acceleration law)
    {
        double low = Time.Low > 0 ? Programme.LogExposure(Time.Low, law) : double.NegativeInfinity;
        return (low, Time.Low == Time.High ? low : Failed ? Programme.LogExposure(Time.High, law) : Time.High);
    }
}
