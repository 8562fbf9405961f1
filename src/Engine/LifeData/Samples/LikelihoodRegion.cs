using CoordSim.Models.Distributions;
using MathNet.Numerics.LinearAlgebra;

namespace CoordSim.Engine.LifeData.Samples;

/// <summary>
/// The most likely member for one sample, and the rim of those that a likelihood-ratio test at 95 % accepts. The least and the most
/// of any figure along the rim are its profile-likelihood bounds, so one tracing serves every quantile, the mean and all bands.
/// </summary>
internal sealed class LikelihoodRegion
{
    private const int Rays = 96, RaysOfLongSample = 16, LongSample = 10_000, MostSteps = 60;

    /// <summary>
    /// The most by which a condensed sample's log-likelihood may differ from the whole one's, over the root of the number of failures.
    /// That is about the share of a standard error by which it can move the estimates.
    /// </summary>
    private const double Tolerance = 0.005;

    /// <summary>The share of the way to an infinite scale at which a ray is given up.</summary>
    private const double Farthest = 1 - 1e-6;

    private readonly SampleModel model;
    private readonly Likelihood likelihood;
    private readonly Expansion best;
    private readonly int rays;

    private LikelihoodRegion(SampleModel model, Likelihood likelihood, Expansion best, int rows)
    {
        (this.model, this.likelihood, this.best, LogLikelihood) = (model, likelihood, best, best.Value);
        rays = rows > LongSample ? RaysOfLongSample : Rays;
    }

    public Member Best => MemberAt(best.Point);

    public double LogLikelihood { get; private set; }

    /// <summary>Null if the likelihood has no finite maximum.</summary>
    public static LikelihoodRegion? Of(SampleModel model, SortedSample sample)
    {
        if (Maximum(model, Condensed.Of(sample, model.Family)) is not { } region)
            return null;
        region.LogLikelihood = region.Best.LogLikelihood(sample.Observations);
        double error = Math.Abs(region.LogLikelihood - region.best.Value);
        return error <= Tolerance * Math.Sqrt(sample.Failures) ? region : Maximum(model, sample.Observations);
    }

    /// <summary>In order around the maximum. The region is convex, so each ray from the maximum crosses the rim once.</summary>
    /// <param name="isOpen">Whether the sample allows an infinite scale, as failures found at single inspections may.</param>
    /// <param name="level">The root of the deviance on the rim.</param>
    public Member[] Rim(out bool isOpen, double level = StandardNormal.Z95)
    {
        var curvature = -best.Hessian;
        var shift = Vector<double>.Build.Dense([1 / Math.Sqrt(curvature[0, 0]), 0]);
        Vector<double>[] directions = [shift, -shift];
        if (model.GivenScale is null)
        {
            // With these two axes a quadratic log-likelihood would give a circle.
            var stretch = Vector<double>.Build.Dense([-curvature[0, 1] / curvature[0, 0], 1]);
            stretch /= Math.Sqrt(stretch * (curvature * stretch));
            directions = [.. Enumerable.Range(0, rays).Select(ray => double.SinCosPi(2.0 * ray / rays))
                .Select(angle => (shift * angle.CosPi) + (stretch * angle.SinPi))];
        }

        var rim = new Member[directions.Length];
        double reach = level;
        isOpen = false;
        foreach (var (ray, direction) in directions.Index())
        {
            double limit = direction[1] < 0 ? -Farthest * best.Point[1] / direction[1] : double.PositiveInfinity;
            reach = Crossing(direction, Math.Min(reach, limit), limit, level);
            isOpen |= reach == limit;
            rim[ray] = MemberAt(best.Point + (direction * reach));
        }

        return rim;
    }

    private static LikelihoodRegion? Maximum(SampleModel model, Observation[] sample)
    {
        var likelihood = new Likelihood(model.Family, sample);
        var best = model.GivenScale is { } scale
            ? WithScale(likelihood, likelihood.Spread / scale, model.Family.ToAxis(sample.Max(SortedSample.TimeOf)))
            : Newton.Maximise(likelihood.At, likelihood.Start);
        return best is null ? null : new(model, likelihood, best, sample.Length);
    }

    /// <param name="last">The largest value. With the location there, none starts in a doubly exponential tail.</param>
    private static Expansion? WithScale(Likelihood likelihood, double precision, double last)
    {
        var start = Vector<double>.Build.Dense([precision * (last - likelihood.Centre) / likelihood.Spread]);
        return Newton.Maximise(Along, start) is { } best ? Whole(best.Point) : null;

        Expansion Whole(Vector<double> shift) => likelihood.At(Vector<double>.Build.Dense([shift[0], precision]));

        Expansion Along(Vector<double> shift)
        {
            var whole = Whole(shift);
            return new(shift, whole.Value, whole.Gradient.SubVector(0, 1), whole.Hessian.SubMatrix(0, 1, 0, 1));
        }
    }

    /// <summary>Newton's method on the root of the deviance, which is nearly straight, kept within a bracket.</summary>
    private double Crossing(Vector<double> direction, double reach, double limit, double level)
    {
        double inside = 0, outside = double.PositiveInfinity;
        for (int count = 0; count < MostSteps && inside < limit; count++)
        {
            var here = likelihood.At(best.Point + (direction * reach));
            double root = Math.Sqrt(2 * Math.Max(0, best.Value - here.Value));
            (inside, outside) = root < level ? (reach, outside) : (inside, reach);
            double next = reach + ((root - level) * root / (here.Gradient * direction));
            if (Math.Abs(root - level) < 1e-3 && next < limit)
                return next;
            reach = Math.Min(limit, next > inside && next < outside ? next : double.IsFinite(outside) ? (inside + outside) / 2 : 2 * reach);
        }

        return reach;
    }

    private Member MemberAt(Vector<double> point) =>
        new(model.Family, likelihood.Centre + (likelihood.Spread * point[0] / point[1]), model.GivenScale ?? likelihood.Spread / point[1]);
}
