using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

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

    /// <summary>Half by half where the vector is a pair of registers, which the compiler would otherwise copy on every pass.</summary>
    [MethodImpl(Compile.Inline)]
    public static void Accumulate(ref Lanes512 sum, float weight, Lanes512 value)
    {
        if (Vector512.IsHardwareAccelerated)
        {
            sum = MultiplyAdd(weight, value, sum);
            return;
        }

        var weights = Vector256.Create(weight);
        ref var halves = ref Unsafe.As<Lanes512, (Vector256<float> Lower, Vector256<float> Upper)>(ref sum);
        halves.Lower = Vector256.MultiplyAddEstimate(weights, value.lanes.GetLower(), halves.Lower);
        halves.Upper = Vector256.MultiplyAddEstimate(weights, value.lanes.GetUpper(), halves.Upper);
    }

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
    public static Lanes512 Select(Lanes512 mask, Lanes512 inside, Lanes512 outside) => new(
        Avx.IsSupported && !Vector512.IsHardwareAccelerated
        ? Vector512.Create(
            Avx.BlendVariable(outside.lanes.GetLower(), inside.lanes.GetLower(), mask.lanes.GetLower()),
            Avx.BlendVariable(outside.lanes.GetUpper(), inside.lanes.GetUpper(), mask.lanes.GetUpper()))
        : Vector512.ConditionalSelect(mask.lanes, inside.lanes, outside.lanes));

    [MethodImpl(Compile.Inline)]
    public static bool Any(Lanes512 mask) => Vector512.IsHardwareAccelerated
        ? mask.lanes.AsInt32() != Vector512<int>.Zero
        : (mask.lanes.GetLower() | mask.lanes.GetUpper()).AsInt32() != Vector256<int>.Zero;
}
