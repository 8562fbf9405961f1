using CoordSim.Models.Ageing;
using CoordSim.Models.Collections;
using CoordSim.Runner.Faults;
using CoordSim.Runner.Scenarios.Shapes;
using MathNet.Numerics.LinearAlgebra;
using static CoordSim.Runner.Scenarios.Shapes.Containers;

namespace CoordSim.Runner.Scenarios.LifeModels;

/// <summary>A model's <c>uncertainty</c> as it is written.</summary>
internal sealed record UncertaintyKeys(Named<Written> Errors, ValueList<ValueList<double>>? Correlations, Site Site)
{
    public static Shape<UncertaintyKeys> Shape { get; } = Map<UncertaintyKeys>(keys =>
    {
        var errors = keys.Required(
            "standard_errors",
            NamesOf(ModelValues.Shape, 1, 8),
            "The standard error of ln_life, of ln_shape or ln_sigma, and of the law's other constants in their own units.");
        var correlations = keys.Optional(
            "correlations",
            ListOf(ListOf(Numbers.Plain(new(-1, 1)), 1, 8), 1, 8),
            "The matrix of correlations, in the order of the standard errors. Without it they are independent.");
        return map => new(map.Get(errors), map.Has(correlations) ? map.Get(correlations) : null, map.Site);
    });

    /// <summary>The name of a parameter among the standard errors.</summary>
    public static string NameOf(LawParameter parameter) =>
        parameter.Name is "life" or "shape" or "sigma" ? $"ln_{parameter.Name}" : parameter.Name;

    public ValueList<double> Covariance(LifeModel model, ModelValues values)
    {
        string[] known = [.. model.Parameters.Select(NameOf)];
        var given = Errors.All().Select(written => (Index: Array.IndexOf(known, written.Site.Name), Written: written)).ToArray();
        double[] errors = [.. given.Select(one => Error(one.Written, one.Index >= 0))];
        var correlations = Checked(given.Length);
        double[] covariance = new double[known.Length * known.Length];
        for (int i = 0; i < given.Length; i++)
        {
            for (int j = 0; j < given.Length; j++)
                covariance[(given[i].Index * known.Length) + given[j].Index] = errors[i] * errors[j] * correlations[i, j];
        }

        return [.. covariance];

        double Error(Written written, bool isKnown) => isKnown
            ? ModelValues.Positive(LawKeys.InUnitOf(written.Site.Name, model.Law.Name, written, values), written)
            : throw written.Site.Refuse($"the model has no parameter {written.Site.Label}; expected {Wording.List(known)}");
    }

    private Matrix<double> Checked(int count)
    {
        if (Correlations is null)
            return Matrix<double>.Build.DenseIdentity(count);
        var site = Site.Follow("correlations");
        if (Correlations.Count != count || Correlations.Any(row => row.Count != count))
            throw site.Refuse($"'correlations' needs {count} rows of {count} numbers, one for each standard error");
        var matrix = Matrix<double>.Build.Dense(count, count, (i, j) => Correlations[i][j]);
        if (!matrix.IsSymmetric() || matrix.Diagonal().Exists(value => value != 1))
            throw site.Refuse("'correlations' must be symmetric, with 1 on its diagonal");
        return matrix.Evd(Symmetricity.Symmetric).EigenValues.Any(value => value.Real < -1e-9)
            ? throw site.Refuse("no parameters can have these 'correlations' all at once; write them with more digits, or check them")
            : matrix;
    }
}
