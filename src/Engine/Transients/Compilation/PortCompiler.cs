using CoordSim.Engine.Transients.Lanes;
using CoordSim.Engine.Transients.Operations;
using CoordSim.Models.Distributions;
using CoordSim.Models.Networks;

namespace CoordSim.Engine.Transients.Compilation;

/// <summary>
/// Compiles what an island's matrix cannot hold, the varying conductances, the contacts and the nonlinear elements, as ports:
/// currents that are found from the voltages without them, and whose effect is then added (the compensation method).
/// </summary>
/// <param name="strengths">For each gap by its name, the place of its strength in a lane's row.</param>
internal sealed class PortCompiler(StandingForms standing, Schedule schedule, IReadOnlyDictionary<string, int> strengths)
{
    /// <summary>Steps. A switch that is to close on a step, but for rounding, is still open at that step.</summary>
    private const double Rounding = 1e-6;

    private readonly CoreCompiler cores = new(standing, schedule);
    private readonly Dictionary<string, Slot> states = [];
    private readonly Dictionary<Arrester, DutyDetector> duties = new(ReferenceEqualityComparer.Instance);

    public DutyDetector this[Arrester arrester] => duties[arrester];

    /// <summary>The slot of the state of a contact, by its name.</summary>
    public Slot StateOf(string contact) => states[contact];

    /// <summary>The part of a link's standing voltage that its port is to see in its drive.</summary>
    public Form Standing(Link link) => link.Element switch
    {
        Arrester arrester => standing.Swing(arrester.From, arrester.To),
        Branch contact when link.IsContact => standing.Whole(contact.From, contact.To),
        _ => Form.Zero,
    };

    /// <param name="drive">A link's voltage while no port draws a current.</param>
    /// <param name="open">The node voltages while no port draws a current.</param>
    /// <param name="memory">The slot of a damped link's memory.</param>
    /// <returns>The whole node voltages, and the ports' currents.</returns>
    public (Form[] Voltages, Dictionary<Link, Form> Currents) Compile(
        Island island, Func<Link, Form> drive, Form[] open, Func<Link, Slot> memory)
    {
        Link[] varying = [.. island.Links.Where(link => link.IsVaryingPort)];
        Link[] contacts = [.. island.Links.Where(link => link.IsContact)];
        Link[] nonlinear = [.. island.Links.Where(link => link.IsNonlinear).OrderBy(link => link.Element is not Footing)];
        Link[] links = [.. varying, .. contacts, .. nonlinear];
        var forms = new Dictionary<Link, Form>(ReferenceEqualityComparer.Instance);
        if (links.Length == 0)
            return (open, forms);

        INonlinearPort[] ports = [.. nonlinear.Select(link => PortOf(link, island))];
        double[][] responses = [.. links.Select(link => island.Matrix.Solve(island.Injection(link.From, link.To)))];
        double[] impedances = Island.Impedances(links, responses);
        var setup = new PortSetup(
            [.. varying.Select(link => new VaryingConductance(link.Varying!, link.Base, link.Damping, memory(link)))],
            contacts.Length,
            ports,
            impedances,
            schedule.Reserve((varying.Length + contacts.Length) * links.Length),
            ports.Length > (contacts.Length > 0 ? 0 : 1) ? Couple(nonlinear[0], ports) : null);
        schedule.Setups.Add(setup);
        var (drives, currents) = contacts.Length > 0 ? ScheduleContacts(island, setup, contacts, impedances) : SchedulePorts(island, setup);

        Form[] voltages = [.. open];
        foreach (var (k, link) in links.Index())
        {
            drive(link).Plus(1, Standing(link)).Emit(schedule.Drives, island.Wake, drives[k]);
            var current = forms[link] = Form.Of(currents[k]);
            for (int node = 0; node < voltages.Length; node++)
                voltages[node] = voltages[node].Plus(-responses[k][node], current);
        }

        cores.Integrate(island, voltages);
        return (voltages, forms);
    }

    /// <summary>Ports whose weights stay as they are go into the stages that span all islands.</summary>
    private (Slot[] Drives, Slot[] Currents) SchedulePorts(Island island, PortSetup setup)
    {
        int varying = setup.Varying;
        Slot[] Own() => [.. Enumerable.Range(0, varying).Select(_ => schedule.Reserve())];
        Slot[] drives = [.. Own(), .. setup.Nonlinear.Select((port, k) => setup.Coupling?.Open(k) ?? port.Drive)];
        Slot[] currents = [.. Own(), .. setup.Nonlinear.Select(port => port.Current)];
        if (setup.Coupling is { } coupling)
            schedule.Couplings.Add(island.Wake, coupling);
        else if (setup.Nonlinear is [FootingPort footing])
            schedule.Footings.Add(island.Wake, footing);
        else if (setup.Nonlinear is [ArresterPort arrester])
            schedule.Arresters.Add(island.Wake, arrester);

        for (int k = 0; k < varying; k++)
        {
            for (int other = 0; other < setup.Count; other++)
            {
                Slot weight = setup.Weight(k, other), cause = other < varying ? drives[other] : currents[other];
                schedule.VaryingCurrents.Add(island.Wake, new(currents[k], weight, cause, other == 0 ? Slot.Zero : currents[k]));
                if (other >= varying)
                    schedule.DriveCorrections.Add(island.Wake, new(drives[other], weight, drives[k], drives[other]));
            }
        }

        return (drives, currents);
    }

    private (Slot[] Drives, Slot[] Currents) ScheduleContacts(Island island, PortSetup setup, Link[] links, double[] impedances)
    {
        var first = schedule.Reserve(Contacts.Size(setup.Count, links.Length));
        var contacts = new Contacts([.. links.Select(ContactOf)], setup, impedances, first);
        schedule.Contacts.Add(island.Wake, contacts);
        schedule.Setups.Add(contacts);
        foreach (var (k, link) in links.Index())
        {
            var state = states[link.Element.Name] = contacts.State(k);
            if (link.Element is Gap { Criterion: { } criterion } gap)
            {
                var atStart = standing.AtStart(gap.From, gap.To);
                var timer = new GapTimer(criterion, schedule.Step, atStart, state, schedule.Reserve(GapTimer.Size));
                schedule.GapTimers.Add(island.Wake, timer);
                schedule.Setups.Add(timer);
            }
        }

        var ports = Enumerable.Range(0, setup.Count);
        return ([.. ports.Select(contacts.Drive)], [.. ports.Select(contacts.Current)]);
    }

    private Contact ContactOf(Link link) => link.Element is Gap gap
        ? new(strengths[gap.Name], null)
        : new(null, new Sum(new Scaled(((Switch)link.Element).Closes, 1 / schedule.Step), Rounding));

    private INonlinearPort PortOf(Link link, Island island)
    {
        if (link.Element is SaturatingInductor)
            return cores.Port(link, island.Wake);
        if (link.Element is not Arrester arrester)
            return new FootingPort((Footing)link.Element, schedule.Reserve(FootingPort.Size), link.Base);

        var port = new ArresterPort(
            arrester,
            standing.AtStart(arrester.From, arrester.To),
            Standing(link).Count > 0,
            schedule.Reserve(ArresterPort.Size(arrester)),
            link.Base,
            arrester.TurnOn == TurnOn.Cigre ? new(arrester, schedule.Reserve(TurnOnModel.Size), schedule.Step) : null);
        if (port.HasMemory)
            schedule.ArresterMemories.Add(island.Wake, new(port));

        // Leakage counts from the first step, before any wave arrives.
        bool idle = island.Wake == Island.Never;
        schedule.Duties.Add(idle ? Island.Never : 1, duties[arrester] = port.Detector(schedule.Reserve(DutyDetector.Size), idle));
        return port;
    }

    private CoupledPorts Couple(Link named, INonlinearPort[] ports) => new(
        named.Element.Name,
        [.. ports.OfType<FootingPort>()],
        [.. ports.OfType<ArresterPort>()],
        schedule.Reserve(CoupledPorts.Size(ports.Length)));
}
