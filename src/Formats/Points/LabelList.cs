using System.Text;

namespace EuclideanMatching.Formats;

/// <summary>A label for each point, numbered from 0 in the order of first rows, so that threads make no difference.</summary>
/// <param name="Labels">Each point's label.</param>
/// <param name="Names">Each label as it was first written.</param>
internal sealed record LabelList(int[] Labels, List<string> Names)
{
    /// <summary>The first two spellings of one label that could be two codes, as sections 1.1 and 1.10 are.</summary>
    public (string First, string Second)? Merged { get; private set; }

    public static LabelList Join(List<LabelBlock> blocks, int count)
    {
        var list = new LabelList(new int[count], []);
        Dictionary<string, int> labelOfKey = [];
        int point = 0;
        foreach ((int[] cells, List<Spelling> spellings) in blocks)
        {
            foreach (int cell in cells)
            {
                Spelling spelling = spellings[cell];
                if (spelling.Label < 0)
                {
                    string text = Encoding.UTF8.GetString(spelling.Bytes).Trim();
                    if (labelOfKey.TryAdd(spelling.Key!, labelOfKey.Count))
                        list.Names.Add(text);
                    spelling.Label = labelOfKey[spelling.Key!];
                    string first = list.Names[spelling.Label];
                    if (text != first && spelling.Key!.Contains('.') && text.TrimEnd('0') == first.TrimEnd('0'))
                        list.Merged ??= (first, text);
                }
                list.Labels[point++] = spelling.Label;
            }
        }
        return list;
    }

    /// <summary>One label for each combination of the lists' labels. It is empty if there is no list.</summary>
    public static int[] Combine(ReadOnlySpan<LabelList> lists)
    {
        int[] combined = lists.IsEmpty ? [] : lists[0].Labels;
        for (int at = 1; at < lists.Length; at++)
        {
            (int[] labels, List<string> names) = lists[at];
            combined = PairingRules.Labels(combined.Select((label, point) => (long)label * names.Count + labels[point]));
        }
        return combined;
    }

    /// <summary>A label that only those points had is gone too.</summary>
    public LabelList Without(HashSet<int> points)
    {
        int[] kept = [.. Labels.Where((_, point) => !points.Contains(point))];
        return new LabelList(PairingRules.Labels(kept), [.. kept.Distinct().Select(label => Names[label])]);
    }
}
