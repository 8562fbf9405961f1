using System.Runtime.CompilerServices;
using CoordSim.Engine.Transients.Lanes;

namespace CoordSim.Engine.Transients.Operations;

/// <summary>
/// The linear system of a Newton move of <see cref="CoupledPorts"/>, row by row. Each leading minor belongs to a passive network:
/// no pivoting is needed.
/// </summary>
internal static unsafe class PortJacobian
{
    /// <summary>Leaves the negated triangular factors in the matrix, with the reciprocals of the pivots between them.</summary>
    [MethodImpl(Compile.Hot)]
    public static void Factor<TLanes>(int n, TLanes* mutual, TLanes* slopes, TLanes* matrix)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        for (int row = 0; row < n; row++, mutual += n)
        {
            var own = matrix + (row * n);
            for (int column = 0; column < n; column++)
                own[column] = 0f - (mutual[column] * slopes[column]);
            own[row] = -1f;
            for (int pivot = 0; pivot < row; pivot++)
            {
                var top = matrix + (pivot * n);
                var factor = own[pivot] *= top[pivot];
                for (int column = pivot + 1; column < n; column++)
                    own[column] = TLanes.MultiplyAdd(factor, top[column], own[column]);
            }

            // Rounding must not take a pivot to zero, as it could between steep arresters in parallel.
            own[row] = 1f / TLanes.Max(0f - own[row], 1e-7f);
        }
    }

    /// <summary>Turns the residuals into the moves.</summary>
    [MethodImpl(Compile.Hot)]
    public static void Solve<TLanes>(int n, TLanes* factors, TLanes* right)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        for (int row = 1; row < n; row++)
        {
            var own = factors + (row * n);
            var sum = right[row];
            for (int column = 0; column < row; column++)
                sum = TLanes.MultiplyAdd(own[column], right[column], sum);
            right[row] = sum;
        }

        for (int row = n - 1; row >= 0; row--)
        {
            var own = factors + (row * n);
            var sum = right[row];
            for (int column = n - 1; column > row; column--)
                sum = TLanes.MultiplyAdd(own[column], right[column], sum);
            right[row] = sum * own[row];
        }
    }
}
