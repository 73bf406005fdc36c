using EuclideanMatching.Solvers.Blossom;

namespace EuclideanMatching.Solvers.Tests;

public unsafe class EventQueueTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(7)]
    [InlineData(20)]
    [InlineData(50)]
    public void Events_come_out_as_from_a_sorted_list(int bitsOfDelay)
    {
        using var arena = new Arena();
        var random = new Random(bitsOfDelay);
        var queue = new EventQueue(arena, capacity: 4, vertices: null);
        var model = new SortedSet<(long Time, int Item)>();
        long now = 0;
        for (int step = 0; step < 20_000 || model.Count > 0; step++)
        {
            Assert.Equal(model.Count == 0, queue.IsEmpty);
            if (step < 20_000 && (model.Count == 0 || random.Next(100) < 55))
            {
                (long Time, int Item) next =
                    (now + random.NextInt64(1L << random.Next(bitsOfDelay + 1)), step % 2 == 0 ? step : ~step);
                queue.Push(next.Time, next.Item);
                model.Add(next);
                continue;
            }
            int item = queue.Pop(out now);
            Assert.Equal(model.Min.Time, now);
            Assert.True(model.Remove((now, item)));
        }
        Assert.True(queue.IsEmpty);
    }

    [Fact]
    public void Every_bit_of_a_time_counts()
    {
        using var arena = new Arena();
        var queue = new EventQueue(arena, capacity: 4, vertices: null);
        for (int bit = 62; bit >= 0; bit--)
            queue.Push(1L << bit, bit);

        for (int bit = 0; bit <= 62; bit++)
            Assert.Equal((bit, 1L << bit), (queue.Pop(out long time), time));
    }
}
