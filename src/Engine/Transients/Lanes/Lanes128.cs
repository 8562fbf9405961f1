using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace CoordSim.Engine.Transients.Lanes;

[method: MethodImpl(Compile.Inline)]
internal readonly struct Lanes128(Vector128<float> lanes) : ILanes<Lanes128>
{
    private readonly Vector128<float> lanes = lanes;

    public static int Count => Vector128<float>.Count;

    public static Lanes128 All => new(Vector128<float>.AllBitsSet);

    [MethodImpl(Compile.Inline)]
    public static implicit operator Lanes128(float value) => new(Vector128.Create(value));

    [MethodImpl(Compile.Inline)]
    public static Lanes128 operator +(Lanes128 left, Lanes128 right) => new(left.lanes + right.lanes);

    [MethodImpl(Compile.Inline)]
    public static Lanes128 operator -(Lanes128 left, Lanes128 right) => new(left.lanes - right.lanes);

    [MethodImpl(Compile.Inline)]
    public static Lanes128 operator *(Lanes128 left, Lanes128 right) => new(left.lanes * right.lanes);

    [MethodImpl(Compile.Inline)]
    public static Lanes128 operator /(Lanes128 left, Lanes128 right) => new(left.lanes / right.lanes);

    [MethodImpl(Compile.Inline)]
    public static Lanes128 operator &(Lanes128 left, Lanes128 right) => new(left.lanes & right.lanes);

    [MethodImpl(Compile.Inline)]
    public static Lanes128 operator ^(Lanes128 left, Lanes128 right) => new(left.lanes ^ right.lanes);

    [MethodImpl(Compile.Inline)]
    public static Lanes128 MultiplyAdd(Lanes128 left, Lanes128 right, Lanes128 addend) =>
        new(Vector128.MultiplyAddEstimate(left.lanes, right.lanes, addend.lanes));

    [MethodImpl(Compile.Inline)]
    public static Lanes128 Abs(Lanes128 value) => new(Vector128.Abs(value.lanes));

    [MethodImpl(Compile.Inline)]
    public static Lanes128 Exp(Lanes128 value) => new(Vector128.Exp(value.lanes));

    [MethodImpl(Compile.Inline)]
    public static Lanes128 Log(Lanes128 value) => new(Vector128.Log(value.lanes));

    [MethodImpl(Compile.Inline)]
    public static Lanes128 Sqrt(Lanes128 value) => new(Vector128.Sqrt(value.lanes));

    [MethodImpl(Compile.Inline)]
    public static Lanes128 Bits(Lanes128 value) => new(Vector128.ConvertToSingle(value.lanes.AsInt32()));

    [MethodImpl(Compile.Inline)]
    public static Lanes128 FromBits(Lanes128 bits) => new(Vector128.ConvertToInt32Native(bits.lanes).AsSingle());

    [MethodImpl(Compile.Inline)]
    public static Lanes128 Min(Lanes128 left, Lanes128 right) => new(Vector128.MinNative(left.lanes, right.lanes));

    [MethodImpl(Compile.Inline)]
    public static Lanes128 Max(Lanes128 left, Lanes128 right) => new(Vector128.MaxNative(left.lanes, right.lanes));

    [MethodImpl(Compile.Inline)]
    public static Lanes128 Above(Lanes128 left, Lanes128 right) => new(Vector128.GreaterThan(left.lanes, right.lanes));

    [MethodImpl(Compile.Inline)]
    public static Lanes128 Select(Lanes128 mask, Lanes128 inside, Lanes128 outside) =>
        new(Vector128.ConditionalSelect(mask.lanes, inside.lanes, outside.lanes));

    [MethodImpl(Compile.Inline)]
    public static bool Any(Lanes128 mask) => mask.lanes.AsInt32() != Vector128<int>.Zero;
}
