using System.Runtime.CompilerServices;

namespace CoordSim.Engine.Transients.Lanes;

/// <summary>One single-precision number for each of several events. A mask has all bits of a lane set, or none.</summary>
internal interface ILanes<TSelf>
    where TSelf : unmanaged, ILanes<TSelf>
{
    static abstract int Count { get; }

    /// <summary>The mask that holds every lane.</summary>
    static abstract TSelf All { get; }

    static abstract implicit operator TSelf(float value);

    static abstract TSelf operator +(TSelf left, TSelf right);

    static abstract TSelf operator -(TSelf left, TSelf right);

    static abstract TSelf operator *(TSelf left, TSelf right);

    static abstract TSelf operator /(TSelf left, TSelf right);

    static abstract TSelf operator &(TSelf left, TSelf right);

    static abstract TSelf operator ^(TSelf left, TSelf right);

    /// <summary>left·right + addend, rounded once where the processor can.</summary>
    static abstract TSelf MultiplyAdd(TSelf left, TSelf right, TSelf addend);

    /// <summary>The same in place, for a sum that a loop keeps in registers.</summary>
    [MethodImpl(Compile.Inline)]
    static virtual void Accumulate(ref TSelf sum, float weight, TSelf value) => sum = TSelf.MultiplyAdd(weight, value, sum);

    static abstract TSelf Abs(TSelf value);

    static abstract TSelf Exp(TSelf value);

    static abstract TSelf Log(TSelf value);

    static abstract TSelf Sqrt(TSelf value);

    /// <summary>The integer that the bits of a value spell.</summary>
    static abstract TSelf Bits(TSelf value);

    /// <summary>The inverse of <see cref="Bits"/>.</summary>
    static abstract TSelf FromBits(TSelf bits);

    /// <summary>The processor's own minimum, which may drop a NaN.</summary>
    static abstract TSelf Min(TSelf left, TSelf right);

    /// <summary>The processor's own maximum, which may drop a NaN.</summary>
    static abstract TSelf Max(TSelf left, TSelf right);

    /// <summary>The mask of the lanes where left is the greater; it holds none with a NaN.</summary>
    static abstract TSelf Above(TSelf left, TSelf right);

    static abstract TSelf Select(TSelf mask, TSelf inside, TSelf outside);

    /// <summary>Whether any bit is set, so it serves for numbers too.</summary>
    static abstract bool Any(TSelf mask);
}
