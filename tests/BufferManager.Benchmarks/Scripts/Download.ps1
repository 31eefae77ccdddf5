# Expand-BufferSubmission beside Expand-Archive, on a download from Canvas in which every third student hands in a zip.
. "$PSScriptRoot/Common.ps1"

function New-Download([int] $Students) {
    $folder = [IO.Directory]::CreateDirectory("$Work/download$Students").FullName
    foreach ($student in 1..$Students) {
        $start = "$folder/student_${student}_"
        if ($student % 3 -eq 0) {
            [IO.Compression.ZipFile]::CreateFromDirectory("$Root/module/Examples/solutions", "${start}1_project.zip")
            continue
        }

        Copy-Item -LiteralPath "$Root/module/Examples/solutions/right.cpp" -Destination "${start}2_main.cpp"
        Copy-Item -LiteralPath "$Root/module/Examples/buffercache.csv" -Destination "${start}3_report.csv"
    }

    [IO.Compression.ZipFile]::CreateFromDirectory($folder, "$folder.zip")
    "$folder.zip"
}

$small, $large = (New-Download 300), (New-Download 3000)
$time = Measure-InTurn -Rounds 3 -WarmUp 1 ([ordered] @{
        Archive = {
            $folder = "$Work/unpacked/$(New-Guid)"
            Expand-Archive -LiteralPath $small -DestinationPath $folder
            Get-ChildItem -LiteralPath $folder -Filter *.zip | ForEach-Object { Expand-Archive -LiteralPath $_ "$folder/$($_.BaseName)" }
        }
        Small   = { Assert-Answer 'The download' (Expand-BufferSubmission $small "$Work/unpacked/$(New-Guid)").Count 300 }
        Large   = { Assert-Answer 'The large download' (Expand-BufferSubmission $large "$Work/unpacked/$(New-Guid)").Count 3000 }
    })
[IO.Directory]::Delete("$Work/unpacked", $true)

Write-Host 'Unpacking a class'
Write-Ratio "300 students: our time over Expand-Archive's" $time.Small $time.Archive
Write-Ratio '3,000 students over 300' $time.Large $time.Small
