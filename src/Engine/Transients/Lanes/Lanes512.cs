using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace CoordSim.Engine.Transients.Lanes;

[method: MethodImpl(Compile.Inline)]
internal readonly struct Lanes512(Vector512<float> lanes) : ILanes<Lanes512>
{
    private readonly Vector512<float> lanes = lanes;

    public static int Count => Vector512<float>.Count;

    public static Lanes512 All => new(Vector512<float>.AllBitsSet);

    [MethodImpl(Compile.Inline)]
    public static implicit operator Lanes512(float value) => new(Vector512.Create(value));

    [MethodImpl(Compile.Inline)]
    public static Lanes512 operator +(Lanes512 left, Lanes512 right) => new(left.lanes + right.lanes);

    [MethodImpl(Compile.Inline)]
    public static Lanes512 operator -(Lanes512 left, Lanes512 right) => new(left.lanes - right.lanes);

    [MethodImpl(Compile.Inline)]
    public static Lanes512 operator *(Lanes512 left, Lanes512 right) => new(left.lanes * right.lanes);

    [MethodImpl(Compile.Inline)]
    public static Lanes512 operator /(Lanes512 left, Lanes512 right) => new(left.lanes / right.lanes);

    [MethodImpl(Compile.Inline)]
    public static Lanes512 operator &(Lanes512 left, Lanes512 right) => new(left.lanes & right.lanes);

    [MethodImpl(Compile.Inline)]
    public static Lanes512 operator ^(Lanes512 left, Lanes512 right) => new(left.lanes ^ right.lanes);

    [MethodImpl(Compile.Inline)]
    public static Lanes512 MultiplyAdd(Lanes512 left, Lanes512 right, Lanes512 addend) =>
        new(Vector512.MultiplyAddEstimate(left.lanes, right.lanes, addend.lanes));

    [MethodImpl(Compile.Inline)]
    public static Lanes512 Abs(Lanes512 value) => new(Vector512.Abs(value.lanes));

    [MethodImpl(Compile.Inline)]
    public static Lanes512 Exp(Lanes512 value) => new(Vector512.Exp(value.lanes));

    [MethodImpl(Compile.Inline)]
    public static Lanes512 Log(Lanes512 value) => new(Vector512.Log(value.lanes));

    [MethodImpl(Compile.Inline)]
    public static Lanes512 Sqrt(Lanes512 value) => new(Vector512.Sqrt(value.lanes));

    [MethodImpl(Compile.Inline)]
    public static Lanes512 Bits(Lanes512 value) => new(Vector512.ConvertToSingle(value.lanes.AsInt32()));

    [MethodImpl(Compile.Inline)]
    public static Lanes512 FromBits(Lanes512 bits) => new(Vector512.ConvertToInt32Native(bits.lanes).AsSingle());

    [MethodImpl(Compile.Inline)]
    public static Lanes512 Min(Lanes512 left, Lanes512 right) => new(Vector512.MinNative(left.lanes, right.lanes));

    [MethodImpl(Compile.Inline)]
    public static Lanes512 Max(Lanes512 left, Lanes512 right) => new(Vector512.MaxNative(left.lanes, right.lanes));

    [MethodImpl(Compile.Inline)]
    public static Lanes512 Above(Lanes512 left, Lanes512 right) => new(Vector512.GreaterThan(left.lanes, right.lanes));

    [MethodImpl(Compile.Inline)]
    public static Lanes512 Select(Lanes512 mask, Lanes512 inside, Lanes512 outside) =>
        new(Vector512.ConditionalSelect(mask.lanes, inside.lanes, outside.lanes));

    [MethodImpl(Compile.Inline)]
    public static bool Any(Lanes512 mask) => mask.lanes.AsInt32() != Vector512<int>.Zero;
}
