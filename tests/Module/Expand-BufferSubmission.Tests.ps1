# DownloadTests.cs covers the names of each layout, and damaged zips.
BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    Add-Type -AssemblyName System.IO.Compression
    $cyrillic = -join [char[]] (0x418, 0x432, 0x430, 0x43D)

    # The content of an entry is text, or a table of the entries of an inner zip.
    function Get-ZipByte([Collections.IDictionary] $Entries) {
        $bytes = [IO.MemoryStream]::new()
        $zip = [IO.Compression.ZipArchive]::new($bytes, [IO.Compression.ZipArchiveMode]::Create)
        foreach ($name in $Entries.Keys) {
            $value = $Entries[$name]
            $content = if ($value -is [string]) { , [Text.Encoding]::UTF8.GetBytes($value) } else { Get-ZipByte $value }
            $entry = $zip.CreateEntry($name).Open()
            $entry.Write($content, 0, $content.Length)
            $entry.Dispose()
        }

        $zip.Dispose()
        , $bytes.ToArray()
    }

    function New-Download([Collections.IDictionary] $Entries) {
        $path = Join-Path $TestDrive "[$(New-Guid)].zip"
        [IO.File]::WriteAllBytes($path, (Get-ZipByte $Entries))
        $path
    }

    function Get-Written([string] $Folder) { (Get-ChildItem -LiteralPath $Folder -Recurse -File -Force).Name | Sort-Object }
}

Describe 'A class from <System>' -ForEach @(
    @{ System = 'Moodle'; File = '{0}_{1}_assignsubmission_file/{2}'; Text = '{0}_{1}_assignsubmission_onlinetext/onlinetext.html' }
    @{ System = 'Moodle without folders'; File = '{0}_{1}_assignsubmission_file_{2}'; Text = '{0}_{1}_assignsubmission_onlinetext_a.html' }
    @{ System = 'Canvas'; File = '{0}_{1}_9{1}{3}_{2}'; Text = '{0}_{1}_text.html' }
    @{ System = 'Blackboard'; File = '{0}_{1}_attempt_2026-03-02-10-00-00_{2}'; Text = '{0}_{1}_attempt_2026-03-02-10-00-00.txt' }
) {
    It 'gives one row for each student' {
        if (-not (Test-Installed gcc)) { Set-ItResult -Skipped -Because 'gcc is not installed' }
        $right = 'int main(void) { puts("1"); }'
        $entries = [ordered] @{
            ($File -f 'Ann Lee', 1, 'my work.zip', 1)       = @{ 'project/src/a.c' = $right; 'project/build/old.c' = 'int main;' }
            ($File -f 'Ann Lee', 2, 'a.c', 2)               = "#include `"one.h`"`nint main(void) { puts(ONE); }"
            ($File -f 'Ann Lee', 2, 'one.h', 3)             = '#define ONE "1"'
            ($File -f 'Bo [B]', 3, "$cyrillic [1].c.txt", 4) = $right
            ($File -f 'Bo [B]', 3, 'report.pdf', 5)         = '%PDF'
            ($Text -f 'Cy', 4)                              = 'I ran out of time.'
            ($File -f $cyrillic, 5, 'a.c', 6)               = $right.Replace('1', '0')
            ($Text -f $cyrillic, 5)                         = 'See my file.'
        }
        $expected = 'Ann Lee_1 Accepted project/src/a.c', 'Ann Lee_2 Accepted a.c', "Bo [B]_3 Accepted $cyrillic [1].c", 'Cy_4 CannotRun '
        if ($System -eq 'Blackboard') { $entries['Ann Lee_2_attempt_2026-03-01-10-00-00_a.c'] = 'an earlier attempt' }
        if ($System -eq 'Canvas') {
            $entries['di_LATE_6_91_a-1.c'] = $right
            $expected += 'di_LATE_6 Accepted a.c'
        }

        Expand-BufferSubmission (New-Download $entries) "$TestDrive/$(New-Guid)" -WarningAction Ignore |
            Test-BufferSolution -TestPath (New-TestFile "1 1`n0`n") -TimeoutSeconds 600 |
            Select-Object Name, Verdict, Program | Export-Csv "$TestDrive/grades.csv" -Encoding UTF8 -NoTypeInformation

        (Import-Csv "$TestDrive/grades.csv").ForEach{ "$($_.Name) $($_.Verdict) $($_.Program)" } |
            Should -BeExactly ($expected + "$cyrillic`_5 WrongAnswer a.c")
    }
}

Describe 'Expand-BufferSubmission' {
    BeforeEach {
        $download = New-Download @{ 'bo/b.c' = 'new'; 'Cy.py' = ''; 'ann.zip' = @{ 'a.c' = '' } }
        $class = Join-Path $TestDrive (New-Guid)
    }

    It 'outputs the folders in order of name, after it has written them all' {
        $first = Get-Item -LiteralPath $download | Expand-BufferSubmission -DestinationPath $class | Select-Object -First 2

        $first.Name | Should -BeExactly ann, bo
        $first[0] | Should -BeOfType IO.DirectoryInfo
        Get-Written $class | Should -Be a.c, b.c, Cy.py
    }

    It 'outputs folders that other cmdlets take literally' {
        (Expand-BufferSubmission (New-Download @{ 'bo [b]/b.c' = '' }) $class | Get-ChildItem).Name | Should -Be b.c
    }

    It 'takes a folder that was already unpacked, and does not change it' {
        $null = (New-TestFile '1' unpacked/ann_1_11_a-1.c), (New-TestFile '2' unpacked/bo_2_12_b.c)

        (Expand-BufferSubmission "$TestDrive/unpacked" $class).Name | Should -Be ann_1, bo_2

        Get-Content "$class/ann_1/a.c" | Should -Be 1
        Get-Written "$TestDrive/unpacked" | Should -Be ann_1_11_a-1.c, bo_2_12_b.c
    }

    It 'writes nothing if the folder of a student exists' {
        $null = New-TestFile '' "$(Split-Path $class -Leaf)/bo/old.c"

        Assert-Refusal { Expand-BufferSubmission $download $class } FileExists '*bo* already exists*-Force*'
        Get-Written $class | Should -Be old.c
    }

    It 'replaces only the folders of its students with -Force' {
        $null = 'bo/old.c', 'di/other.c', 'Cy' | ForEach-Object { New-TestFile '' "$(Split-Path $class -Leaf)/$_" }

        (Expand-BufferSubmission -LiteralPath $download $class -Force).Name | Should -Be ann, bo, Cy

        Get-Written $class | Should -Be a.c, b.c, Cy.py, other.c
    }

    It 'keeps the students of two downloads apart' {
        $outcome = Get-Outcome { $download, (New-Download @{ 'bo/other.c' = '' }) | Expand-BufferSubmission -DestinationPath $class -Force }

        $outcome.Output.Name | Should -Be ann, bo, Cy, 'bo (2)'
        $outcome.Warnings | Should -HaveCount 1
    }

    It 'changes nothing for an unclear download, even with -Force, until it gets -Layout' {
        $null = New-TestFile '' "$(Split-Path $class -Leaf)/lab_3/old.c"
        $unclear = New-Download @{ 'lab_3_1001_ann.py' = ''; 'lab_3_1002_bo.py' = '' }

        Assert-Refusal { Expand-BufferSubmission $unclear $class -Force } UnclearLayout '*lab_3_1001_ann.py*-Layout*'
        Get-Written $class | Should -Be old.c
        (Expand-BufferSubmission $unclear $class -Layout Plain).Name | Should -Be lab_3_1001_ann, lab_3_1002_bo
    }

    It 'writes nothing with -WhatIf' {
        Expand-BufferSubmission $download $class -WhatIf | Should -BeNullOrEmpty

        $class | Should -Not -Exist
    }

    It 'refuses a destination that contains the download or lies in it' {
        Assert-Refusal { Expand-BufferSubmission $download $TestDrive } FileUnwritable '*neither contain*'
        Assert-Refusal { Expand-BufferSubmission $TestDrive $class } FileUnwritable '*neither contain*'
    }

    It 'refuses a download that is missing or is no zip' {
        Assert-Refusal { Expand-BufferSubmission -LiteralPath "$TestDrive/missing.zip" $class } PathNotFound
        Assert-Refusal { Expand-BufferSubmission (New-TestFile 'PK' cut.zip) $class } FileUnreadable "*cut.zip' as a zip*"
        $class | Should -Not -Exist
    }
}
