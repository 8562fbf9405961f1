using MathNet.Numerics.LinearAlgebra;

namespace CoordSim.Engine.LifeData;

/// <summary>A function at a point, with its first and second derivatives.</summary>
internal sealed record Expansion(Vector<double> Point, double Value, Vector<double> Gradient, Matrix<double> Hessian);

/// <summary>Newton's method for a concave function. A step is halved until it gains, so it converges from any start.</summary>
internal static class Newton
{
    private const int MostSteps = 100, MostHalvings = 60;

    /// <summary>Convergence is judged by the step: where the maximum lies at infinity the gain dies away, but the step does not.</summary>
    private const double LastStep = 1e-9;

    /// <summary>The maximum; null if there is no single finite one.</summary>
    /// <param name="across">If given, every step is at right angles to it, which holds one linear constraint.</param>
    public static Expansion? Maximise(Func<Vector<double>, Expansion> function, Vector<double> start, Vector<double>? across = null)
    {
        var here = function(start);
        for (int count = 0; count < MostSteps && double.IsFinite(here.Value); count++)
        {
            var factors = here.Hessian.LU();
            var step = -factors.Solve(here.Gradient);
            if (across is not null && factors.Solve(across) is var back)
                step -= back * (across * step / (across * back));
            if (!step.ForAll(double.IsFinite))
                return null;
            if (step.InfinityNorm() <= LastStep * (1 + here.Point.InfinityNorm()))
                return here;

            double least = here.Value - (1e-11 * (1 + Math.Abs(here.Value)));
            var next = function(here.Point + step);
            for (int halvings = 0; !(next.Value >= least); halvings++)
            {
                if (halvings == MostHalvings)
                    return null;
                next = function(here.Point + (step /= 2));
            }

            here = next;
        }

        return null;
    }
}
