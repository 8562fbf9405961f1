using System.Collections;
using System.Runtime.CompilerServices;

namespace CoordSim.Models.Collections;

/// <summary>
/// An immutable list that equals any other with the same items. Records built from it compare by content,
/// which is how the engine knows that two variants of a study share their stresses.
/// </summary>
[CollectionBuilder(typeof(ValueList), nameof(ValueList.Create))]
internal sealed class ValueList<T> : IReadOnlyList<T>, IEquatable<ValueList<T>>
{
    private readonly T[] items;
    private int hash;

    public ValueList(ReadOnlySpan<T> items) => this.items = items.ToArray();

    public static ValueList<T> Empty { get; } = new([]);

    public int Count => items.Length;

    public ReadOnlySpan<T> Span => items;

    public T this[int index] => items[index];

    public int IndexOf(T item) => Array.IndexOf(items, item);

    public bool Equals(ValueList<T>? other) =>
        ReferenceEquals(this, other) || (other is not null && Span.SequenceEqual(other.Span, EqualityComparer<T>.Default));

    public override bool Equals(object? obj) => Equals(obj as ValueList<T>);

    public override int GetHashCode()
    {
        if (hash == 0)
            hash = items.Aggregate(items.Length, HashCode.Combine);
        return hash;
    }

    public IEnumerator<T> GetEnumerator() => ((IEnumerable<T>)items).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    public override string ToString() => $"[{string.Join(", ", items)}]";
}

internal static class ValueList
{
    public static ValueList<T> Create<T>(ReadOnlySpan<T> items) => items.IsEmpty ? ValueList<T>.Empty : new(items);
}
