using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace CoordSim.Engine.Transients.Lanes;

[method: MethodImpl(Compile.Inline)]
internal readonly struct Lanes256(Vector256<float> lanes) : ILanes<Lanes256>
{
    private readonly Vector256<float> lanes = lanes;

    public static int Count => Vector256<float>.Count;

    public static Lanes256 All => new(Vector256<float>.AllBitsSet);

    [MethodImpl(Compile.Inline)]
    public static implicit operator Lanes256(float value) => new(Vector256.Create(value));

    [MethodImpl(Compile.Inline)]
    public static Lanes256 operator +(Lanes256 left, Lanes256 right) => new(left.lanes + right.lanes);

    [MethodImpl(Compile.Inline)]
    public static Lanes256 operator -(Lanes256 left, Lanes256 right) => new(left.lanes - right.lanes);

    [MethodImpl(Compile.Inline)]
    public static Lanes256 operator *(Lanes256 left, Lanes256 right) => new(left.lanes * right.lanes);

    [MethodImpl(Compile.Inline)]
    public static Lanes256 operator /(Lanes256 left, Lanes256 right) => new(left.lanes / right.lanes);

    [MethodImpl(Compile.Inline)]
    public static Lanes256 operator &(Lanes256 left, Lanes256 right) => new(left.lanes & right.lanes);

    [MethodImpl(Compile.Inline)]
    public static Lanes256 operator ^(Lanes256 left, Lanes256 right) => new(left.lanes ^ right.lanes);

    [MethodImpl(Compile.Inline)]
    public static Lanes256 MultiplyAdd(Lanes256 left, Lanes256 right, Lanes256 addend) =>
        new(Vector256.MultiplyAddEstimate(left.lanes, right.lanes, addend.lanes));

    [MethodImpl(Compile.Inline)]
    public static Lanes256 Abs(Lanes256 value) => new(Vector256.Abs(value.lanes));

    [MethodImpl(Compile.Inline)]
    public static Lanes256 Exp(Lanes256 value) => new(Vector256.Exp(value.lanes));

    [MethodImpl(Compile.Inline)]
    public static Lanes256 Log(Lanes256 value) => new(Vector256.Log(value.lanes));

    [MethodImpl(Compile.Inline)]
    public static Lanes256 Sqrt(Lanes256 value) => new(Vector256.Sqrt(value.lanes));

    [MethodImpl(Compile.Inline)]
    public static Lanes256 Bits(Lanes256 value) => new(Vector256.ConvertToSingle(value.lanes.AsInt32()));

    [MethodImpl(Compile.Inline)]
    public static Lanes256 FromBits(Lanes256 bits) => new(Vector256.ConvertToInt32Native(bits.lanes).AsSingle());

    [MethodImpl(Compile.Inline)]
    public static Lanes256 Min(Lanes256 left, Lanes256 right) => new(Vector256.MinNative(left.lanes, right.lanes));

    [MethodImpl(Compile.Inline)]
    public static Lanes256 Max(Lanes256 left, Lanes256 right) => new(Vector256.MaxNative(left.lanes, right.lanes));

    [MethodImpl(Compile.Inline)]
    public static Lanes256 Above(Lanes256 left, Lanes256 right) => new(Vector256.GreaterThan(left.lanes, right.lanes));

    [MethodImpl(Compile.Inline)]
    public static Lanes256 Select(Lanes256 mask, Lanes256 inside, Lanes256 outside) =>
        new(Vector256.ConditionalSelect(mask.lanes, inside.lanes, outside.lanes));

    [MethodImpl(Compile.Inline)]
    public static bool Any(Lanes256 mask) => mask.lanes.AsInt32() != Vector256<int>.Zero;
}
