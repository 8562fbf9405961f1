using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using CoordSim.Engine.Transients.Lanes;

namespace CoordSim.Engine.Transients.Operations;

/// <summary>The instructions. The value of a bundle's kind is its number of rows.</summary>
internal enum Kind
{
    Arrival,
    OneSum,
    TwoSums,
    ThreeSums,
    FourSums,
    TwoTerms,
    ThreeTerms,
    FourTerms,
    Difference,
    Watch,
    Peak,
    Echo,
}

/// <summary>The linear work before or after a step's ports, as runs of like instructions.</summary>
internal sealed unsafe class Routine
{
    /// <summary>Each run is its kind, its earliest wake, its length in words, and its instructions.</summary>
    private const int RunKind = 0, RunWake = 1, RunLength = 2, Header = 3;

    private readonly List<int> code = [];
    private readonly List<float> columns = [];
    private int lastRun = -1;

    public void Add<TInstruction>(Kind kind, TInstruction instruction)
        where TInstruction : unmanaged, IInstruction
    {
        if (lastRun < 0 || code[lastRun + RunKind] != (int)kind)
        {
            lastRun = code.Count;
            code.AddRange((int)kind, instruction.Wake, 0);
        }

        var words = new ReadOnlySpan<int>(&instruction, sizeof(TInstruction) / sizeof(int));
        code.AddRange(words);
        code[lastRun + RunWake] = Math.Min(code[lastRun + RunWake], instruction.Wake);
        code[lastRun + RunLength] += words.Length;
    }

    /// <summary>The number of words that the bundles have so far.</summary>
    public uint Filled => (uint)columns.Count;

    public void Fill(float weight) => columns.Add(weight);

    public void Fill(uint bits) => columns.Add(BitConverter.UInt32BitsToSingle(bits));

    /// <param name="awake">Instructions that wake after this step are left out.</param>
    [MethodImpl(Compile.Hot)]
    public void Run<TLanes>(Slots<TLanes> slots, Slot shift, int awake)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        fixed (int* start = CollectionsMarshal.AsSpan(code))
        fixed (float* numbers = CollectionsMarshal.AsSpan(columns))
        {
            for (int* run = start, last = start + code.Count, end; run < last; run = end)
            {
                int* first = run + Header;
                end = first + run[RunLength];
                if (run[RunWake] > awake)
                    continue;
                switch ((Kind)run[RunKind])
                {
                    case Kind.Arrival:
                        Each((Arrival*)first, end, slots, shift, awake, numbers);
                        break;
                    case Kind.Echo:
                        Each((Echo*)first, end, slots, shift, awake, numbers);
                        break;
                    case Kind.OneSum:
                        Each((Bundle<One>*)first, end, slots, shift, awake, numbers);
                        break;
                    case Kind.TwoSums:
                        Each((Bundle<Two>*)first, end, slots, shift, awake, numbers);
                        break;
                    case Kind.ThreeSums:
                        Each((Bundle<Three>*)first, end, slots, shift, awake, numbers);
                        break;
                    case Kind.FourSums:
                        Each((Bundle<Four>*)first, end, slots, shift, awake, numbers);
                        break;
                    case Kind.TwoTerms:
                        Each((ShortSum<Two>*)first, end, slots, shift, awake, numbers);
                        break;
                    case Kind.ThreeTerms:
                        Each((ShortSum<Three>*)first, end, slots, shift, awake, numbers);
                        break;
                    case Kind.FourTerms:
                        Each((ShortSum<Four>*)first, end, slots, shift, awake, numbers);
                        break;
                    case Kind.Difference:
                        Each((Difference*)first, end, slots, shift, awake, numbers);
                        break;
                    case Kind.Watch:
                        Each((Watch*)first, end, slots, shift, awake, numbers);
                        break;
                    case Kind.Peak:
                        Each((Peak*)first, end, slots, shift, awake, numbers);
                        break;
                }
            }
        }
    }

    /// <summary>A method for each kind, since the compiler stops inlining the lanes' arithmetic in one that grows too long.</summary>
    [MethodImpl(Compile.Hot)]
    private static void Each<TInstruction, TLanes>(
        TInstruction* next, void* end, Slots<TLanes> slots, Slot shift, int awake, float* columns)
        where TInstruction : unmanaged, IInstruction
        where TLanes : unmanaged, ILanes<TLanes>
    {
        do
        {
            if (next->Wake <= awake)
                next->Run(slots, shift, columns);
        }
        while (++next < end);
    }
}
