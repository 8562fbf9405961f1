using CoordSim.Engine.Pipeline;

namespace CoordSim.Tests.Engine.Pipeline;

public sealed class CrewTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(4)]
    public void Every_part_is_done_once(int threads)
    {
        int[] done = new int[500];
        Share(threads, done.Length, (_, part) => Interlocked.Increment(ref done[part]));
        Assert.All(done, times => Assert.Equal(1, times));
    }

    [Fact]
    public void A_free_thread_helps_with_a_tool_of_its_own()
    {
        using var both = new Barrier(2);
        object?[] tools = new object?[2];
        Share(2, 2, (tool, part) => tools[part] = both.SignalAndWait(TimeSpan.FromMinutes(1)) ? tool : null);
        Assert.All(tools, Assert.NotNull);
        Assert.NotSame(tools[0], tools[1]);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(4)]
    public void The_first_parts_failure_is_the_one_thrown(int threads) =>
        Assert.Equal("7", Assert.Throws<InvalidOperationException>(() => Share(threads, 100, (_, part) =>
        {
            Thread.Sleep(part == 7 ? 20 : 0);
            if (part >= 7)
                throw new InvalidOperationException($"{part}");
        })).Message);

    private static void Share(int threads, int parts, Action<object, int> work)
    {
        Crew<object> crew = new(threads, () => new());
        crew.Do(() =>
        {
            crew.Share(parts, new(), work);
            return parts;
        });
    }
}
