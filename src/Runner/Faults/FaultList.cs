namespace CoordSim.Runner.Faults;

/// <summary>Gathers faults so that all are reported at once, each once and in the order of the input.</summary>
internal sealed class FaultList
{
    public const int Limit = 200;

    private readonly List<Fault> faults = [];

    public IReadOnlyList<Fault> All => faults;

    /// <exception cref="InputException">There are too many to be worth reading.</exception>
    public void Add(Fault fault)
    {
        if (faults.Contains(fault))
            return;
        if (faults.Count == Limit)
            throw new InputException($"{Report()}\nstopped after {Limit} faults");
        faults.Add(fault);
    }

    public void ThrowIfAny()
    {
        if (faults.Count > 0)
            throw new InputException(Report());
    }

    public string Report() => string.Join(
        '\n',
        faults.GroupBy(fault => fault.Place.Source).SelectMany(source => source.OrderBy(fault => (fault.Place.Line, fault.Place.Column))));
}
