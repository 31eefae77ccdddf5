namespace BufferManager.Tests;

/// <summary>A class download whose owners are known. Each file holds the number of its student.</summary>
internal sealed class GeneratedClass
{
    private static readonly string[] Names = ["Ann Lee", "Ann Lee", "Bo O'Neil-Ray", "Анна Ким", "王 伟", "محمد علي", ". Roy", "José [2]"];
    private static readonly string[] FileNames = ["main.cpp", "solve.h", "lab_3_1001_x.py", "7_a - 2025.java", "отчёт.pdf", "index.html"];
    private static readonly string[] Wrappers = ["", "", "class/", "2027/lab_3/"];

    private readonly Random _random;
    private readonly int _style;
    private int _fileId = 90_000;

    public GeneratedClass(Random random, string layout)
    {
        _random = random;
        _style = random.Next(4);
        Layout = layout;

        string wrapper = Wrappers[random.Next(Wrappers.Length)];
        wrapper = layout == "Gradescope" ? wrapper.Replace("lab_3/", "") + "assignment_7_export/" : wrapper;
        int count = random.Next(layout == "Plain" ? 2 : 1, 7);
        for (int student = 0; student < count; student++)
        {
            string name = Names[random.Next(Names.Length)];
            string[] files = [.. FileNames.OrderBy(_ => random.Next()).Take(layout == "Plain" && _style > 1 ? 1 : random.Next(1, 6))];
            Students.Add((name, files));
            bool isLate = random.Next(4) == 0;
            Entries.AddRange(files.Select(file => (wrapper + EntryName(name, 4100 + student, isLate, file), $"{student}")));
        }

        if (layout is "Brightspace" or "Gradescope")
        {
            Entries.Add((wrapper + (layout == "Brightspace" ? "index.html" : "submission_metadata.yml"), "bookkeeping"));
        }
    }

    public string Layout { get; }

    public List<(string Name, string[] Files)> Students { get; } = [];

    public List<(string Path, string Content)> Entries { get; } = [];

    private string EntryName(string name, int id, bool isLate, string file)
    {
        string word = string.Concat(name.Where(char.IsLetterOrDigit)).ToLowerInvariant();
        bool hasFolders = _style % 2 == 0;
        return Layout switch
        {
            "Moodle" => $"{name}_{id}_assignsubmission_file{(hasFolders ? "/" : "_")}{file}",
            "Canvas" => $"{word}{(isLate ? "_LATE" : "")}_{id}_{++_fileId}_{file}",
            "Blackboard" => $"Lab_3_{word}{id}_{(hasFolders ? "attempt" : "poging")}_2026-10-0{1 + (id % 9)}-12-00-00_{file}",
            "Brightspace" => $"{id}-55501 - {name} - Mar {_random.Next(1, 29)}, 2025 915 PM{(hasFolders ? "/" : " - ")}{file}",
            "Gradescope" => $"submission_{id}/{file}",
            _ => _style switch
            {
                0 => $"{word} {id}/{file}",
                1 => $"lab_3_{id}_{word}/src/{file}",
                2 => $"lab_3_{id}_{word}.py",
                _ => $"{(id % 2 == 0 ? "IS_21" : "PI_22")}_{id % 100 / 2:D2}_{word}.cpp",
            },
        };
    }
}
