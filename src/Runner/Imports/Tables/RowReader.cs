namespace CoordSim.Runner.Imports.Tables;

/// <summary>Steps through the rows of a file of any format. It knows nothing of headers.</summary>
internal abstract class RowReader : IDisposable
{
    /// <summary>The line or the row as an editor or a spreadsheet numbers it, from one.</summary>
    public long Line { get; protected set; }

    public int Count { get; protected set; }

    /// <summary>What keeps the row from being read for certain, as the end of a sentence.</summary>
    public string? Flaw { get; protected set; }

    /// <summary>The cells up to the last that is not blank.</summary>
    public virtual int Filled
    {
        get
        {
            int filled = Count;
            while (filled > 0 && Stored(filled - 1) is null && Text(filled - 1).IsEmpty)
                filled--;
            return filled;
        }
    }

    public abstract bool MoveNext();

    /// <summary>Without spaces or quotation marks around it. It lasts until the next row.</summary>
    public abstract ReadOnlySpan<char> Text(int index);

    /// <summary>A cell that the file holds as a number and not as text, so that its marks are in no doubt.</summary>
    public virtual double? Stored(int index) => null;

    public abstract void Dispose();
}
