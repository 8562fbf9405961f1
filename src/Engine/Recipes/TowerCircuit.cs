using CoordSim.Models.Collections;
using CoordSim.Models.Distributions;
using CoordSim.Models.Insulation;
using CoordSim.Models.Lightning;
using CoordSim.Models.Networks;

namespace CoordSim.Engine.Recipes;

/// <summary>Insulation between an earthed node and a phase: a string, or the air in a span.</summary>
internal sealed record Clearance(string Name, Phases Phase, string Earthed, string Live);

/// <summary>One tower: a line from its top down to its footing, tapped at the height of each phase.</summary>
internal sealed class TowerCircuit
{
    /// <summary>Taps nearer to one another than this share of a step's travel are one node.</summary>
    private const double SameLevel = 0.05;

    /// <param name="footing">The site's resistance.</param>
    public TowerCircuit(string name, OverheadLine line, TowerSite site, EventValue footing)
    {
        Top = $"{name}/top";
        string foot = $"{name}/foot";
        var tower = line.Tower;
        double near = SameLevel * line.Model.Step * tower.Velocity, raised = site.Height - tower.Height;
        List<(string Node, double Height)> levels = [(Top, site.Height)];
        foreach (double height in line.Phases.Select(phase => phase.Wire.Height + raised).OrderDescending())
        {
            if (levels[^1].Height - height > near && height > near)
                levels.Add(($"{name}/arm{levels.Count}", height));
        }

        levels.Add((foot, 0));
        var sections = levels.Skip(1).SelectMany((lower, i) => new Stretch(
            $"{name}/section{i + 1}", levels[i].Node, lower.Node, tower.Impedance, levels[i].Height - lower.Height, tower.Velocity)
            .Elements(line.Model.Step));
        var earthing = tower.Electrode is Counterpoise buried
            ? Earthing.Extended($"{name}/footing", foot, footing, buried)
            : [Earthing.Concentrated($"{name}/footing", foot, footing, line.Model.Ionisation ? line.SoilResistivity : null)];
        Strings =
        [
            .. line.Phases.Select(phase => new Clearance(
                $"{name}/{phase.Wire.Name}",
                phase.Phase,
                levels.MinBy(level => Math.Abs(level.Height - (phase.Wire.Height + raised))).Node,
                $"{name}/phase/{phase.Wire.Name}")),
        ];
        Wires = [.. line.ShieldWires.Select(_ => Top), .. Strings.Select(insulator => insulator.Live)];
        var arresters = site.HasArresters && line.Arresters is { } fitted
            ? Strings.Where((_, phase) => fitted.Wires.Contains(line.Phases[phase].Wire.Name))
                .Select(across => fitted.Device with { Name = $"{across.Name}/arrester", From = across.Live, To = across.Earthed })
            : [];
        Elements = [.. sections, .. earthing, .. arresters];
    }

    public string Top { get; }

    public ValueList<Element> Elements { get; }

    /// <summary>In the order of the line's phases.</summary>
    public ValueList<Clearance> Strings { get; }

    /// <summary>The node of each of the line's wires at this tower.</summary>
    public ValueList<string> Wires { get; }
}
