using CoordSim.Engine.Transients.Operations;
using CoordSim.Models.Networks;

namespace CoordSim.Engine.Transients.Compilation;

/// <summary>
/// Gear's formula answers a jump with an overshoot of up to 2 % where a time constant is under two steps. With z the step over the
/// time constant, a memory of at most 1/(1 + 4z) leaves the formula's roots real, so that the answer rises steadily. This finds the z
/// of each inductor and capacitor, and gives the stiff ones that memory. All others keep Gear's formula and its accuracy.
/// </summary>
internal sealed class Stiffness
{
    /// <summary>An element whose answer is under this share of what it would be alone is shorted or cut off.</summary>
    private const double Lost = 1e-9;

    private readonly Island island;
    private readonly NodalMatrix[] matrices;

    /// <summary>The contacts, and then the arresters, which count as shorts when they conduct.</summary>
    private readonly Link[] shorts;

    private readonly int contacts;
    private readonly double[][][] responses;

    private Stiffness(Island island)
    {
        this.island = island;
        matrices = [island.MatrixAt(1), island.MatrixAt(2)];
        shorts = [.. island.Links.Where(link => link.IsContact), .. island.Links.Where(link => link.Element is Arrester)];
        contacts = shorts.Count(link => link.IsContact);
        responses = [.. matrices.Select(matrix => shorts.Select(link => matrix.Solve(island.Injection(link.From, link.To))).ToArray())];
    }

    /// <summary>The damping of each link of an island; null for those that need none.</summary>
    public static Damping?[] Of(Island island)
    {
        var stiffness = island.Links.Any(link => link.Stores) ? new Stiffness(island) : null;
        return [.. island.Links.Select(link => link.Stores && link.From != link.To ? stiffness!.Of(link) : null)];
    }

    private Damping? Of(Link link)
    {
        double[][] own = [.. matrices.Select(matrix => matrix.Solve(island.Injection(link.From, link.To)))];
        int[] all = [.. Enumerable.Range(0, contacts)], arresters = [.. Enumerable.Range(contacts, shorts.Length - contacts)];

        // What is stiff only while an arrester is idle, or only until a contact shuts, must be exact afterwards.
        double With(params int[] shut) =>
            Math.Max(Memory(link, own, shut), arresters.Length > 0 ? Memory(link, own, [.. shut, .. arresters]) : 0);
        double open = With(), closed = contacts > 0 ? With(all) : open;
        double[] each = [.. all.Select(contact => With(contact))];
        double most = each.Append(open).Append(closed).Max();

        // A contact counts only where it stiffens: an inductor behind another, open one must not be damped for good.
        var damping = new Damping(most, [.. each.Select(memory => memory < open ? memory : most)], closed);
        return damping.Open < Damping.GearMemory || damping.Varies ? damping : null;
    }

    /// <summary>Halving the step divides an element's first answer to a jump by (3 + z)/(1.5 + z).</summary>
    private double Memory(Link link, double[][] own, int[] shut)
    {
        double whole = Answer(link, own[0], responses[0], shut, 1), half = Answer(link, own[1], responses[1], shut, 2);
        if (half < Lost)
            return 0;
        double ratio = 2 * whole / half, z = (3 - (1.5 * ratio)) / (ratio - 1);
        return ratio <= 1 ? 0 : z <= 0.5 ? Damping.GearMemory : 1 / (1 + (4 * z));
    }

    /// <summary>A capacitor's voltage for a current across it, or an inductor's current for a voltage in series, over its own.</summary>
    private double Answer(Link link, double[] own, double[][] others, int[] shut, double shorter)
    {
        Link[] ports = [link, .. shut.Select(k => shorts[k])];
        double[] original = Island.Impedances(ports, [own, .. shut.Select(k => others[k])]), matrix = [.. original];
        for (int k = 1; k < ports.Length; k++)
            Sweep.Short(matrix, ports.Length, k, original[k * (ports.Length + 1)]);
        return link.Element is Capacitor ? matrix[0] * link.Base * shorter : 1 - (matrix[0] * link.Base / shorter);
    }
}
