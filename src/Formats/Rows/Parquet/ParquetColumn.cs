using System.Globalization;
using System.Text;
using Parquet;
using Parquet.Data;
using Parquet.Schema;

namespace EuclideanMatching.Formats;

/// <summary>One column of a group of rows, handed out as text from top to bottom.</summary>
internal abstract class ParquetColumn
{
    public bool HoldsNumbers { get; private init; }

    public static bool CanRead(DataField field) =>
        field.MaxRepetitionLevel == 0 && field.ClrType != typeof(byte[]) && field.ClrType != typeof(ReadOnlyMemory<byte>);

    public static ParquetColumn Read(ParquetRowGroupReader group, DataField field, ReadJob job)
    {
        if (group.GetMetadata(field)?.MetaData?.NumValues != group.RowCount)
            throw new InvalidDataException("A column has another length than its group.");
        CancellationToken stop = job.Options.CancellationToken;
        using RawColumnData data =
            Task.Run(async () => await group.ReadRawColumnDataBaseAsync(field, stop), stop).GetAwaiter().GetResult();
        return data switch
        {
            RawColumnData<double> values => Numbers(values, field, (text, value) => text.AddNumber(value)),
            RawColumnData<float> values => Numbers(values, field, (text, value) => text.AddNumber(value)),
            RawColumnData<long> values => Numbers(values, field, AddText),
            RawColumnData<int> values => Numbers(values, field, AddText),
            RawColumnData<short> values => Numbers(values, field, AddText),
            RawColumnData<sbyte> values => Numbers(values, field, AddText),
            RawColumnData<ulong> values => Numbers(values, field, AddText),
            RawColumnData<uint> values => Numbers(values, field, AddText),
            RawColumnData<ushort> values => Numbers(values, field, AddText),
            RawColumnData<byte> values => Numbers(values, field, AddText),
            RawColumnData<decimal> values => Numbers(values, field, AddText),
            RawColumnData<bool> values => new Of<bool>(values, field, (text, value) => text.Add(value ? "TRUE"u8 : "FALSE"u8)),
            RawColumnData<ReadOnlyMemory<char>> values => new Of<ReadOnlyMemory<char>>(values, field, AddText),
            RawColumnData<ReadOnlyMemory<byte>> values =>
                new Of<ReadOnlyMemory<byte>>(values, field, (text, value) => text.Add(value.Span)),
            RawColumnData<DateTime> values =>
                new Of<DateTime>(values, field, (text, value) => AddText(text, TimeCells.Text(value, "", false))),
            RawColumnData<Guid> values => new Of<Guid>(values, field, AddText),
            _ => throw job.Error($"the column {Wording.Quote(field.Name)} has a type that is not read. Leave it out."),
        };
    }

    /// <summary>Adds the next row's value, or nothing for a null.</summary>
    public abstract void AddNext(TextBuffer text);

    private static Of<T> Numbers<T>(RawColumnData<T> data, DataField field, Action<TextBuffer, T> add)
        where T : struct => new(data, field, add) { HoldsNumbers = true };

    private static void AddText<T>(TextBuffer text, T value) =>
        text.Add(Encoding.UTF8.GetBytes(Convert.ToString(value, CultureInfo.InvariantCulture) ?? ""));

    /// <summary>The values leave out the nulls, which are the rows below the highest level of definition.</summary>
    private sealed class Of<T>(RawColumnData<T> data, DataField field, Action<TextBuffer, T> add) : ParquetColumn
        where T : struct
    {
        private readonly T[] values = data.Values.ToArray();
        private readonly int[]? levels = field.MaxDefinitionLevel > 0 ? data.DefinitionLevels.ToArray() : null;
        private readonly int defined = field.MaxDefinitionLevel;
        private int row, next;

        public override void AddNext(TextBuffer text)
        {
            if (levels is null || levels[row++] == defined)
                add(text, values[next++]);
        }
    }
}
