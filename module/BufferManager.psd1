@{
    RootModule             = 'BufferManager.psm1'
    ModuleVersion          = '1.1.0'
    GUID                   = 'e9172a29-7b44-4df8-9448-e271bc8d4f5c'
    Author                 = 'BufferManager contributors'
    Copyright              = '(c) 2026 BufferManager contributors. MIT License.'
    Description            = 'Finds the cheapest run of K buffers to flush in a pool of free, occupied and locked buffers. Reads the Buffer Manager contest format (ZOJ 2051, Timus 1061, POJ 1754), draws pools, loads PostgreSQL pg_buffercache snapshots, and replays disk traces under six cache policies, among them LRU and ARC.'
    PowerShellVersion      = '5.1'
    CompatiblePSEditions   = @('Core', 'Desktop')
    DotNetFrameworkVersion = '4.7.2'
    FormatsToProcess       = @('BufferManager.Format.ps1xml')
    CmdletsToExport        = @(
        'ConvertFrom-PgBufferCache'
        'ConvertTo-BufferInput'
        'ConvertTo-BufferOutput'
        'ConvertTo-ReplayChart'
        'Edit-BufferMap'
        'Find-FlushWindow'
        'Measure-BufferPolicy'
        'New-BufferMap'
        'Read-BufferInput'
        'Show-BufferMap'
    )
    FunctionsToExport      = @()
    AliasesToExport        = @()
    VariablesToExport      = @()
    PrivateData            = @{
        PSData = @{
            Tags         = @(
                'Buffer', 'BufferPool', 'Cache', 'Eviction', 'LRU', 'PostgreSQL', 'Algorithm', 'Simulation'
                'PSEdition_Core', 'PSEdition_Desktop', 'Windows', 'Linux', 'MacOS'

                # Find-PSResource -CommandName looks for these, and Compress-PSResource does not add them.
                'PSCommand_ConvertFrom-PgBufferCache', 'PSCommand_ConvertTo-BufferInput', 'PSCommand_ConvertTo-BufferOutput'
                'PSCommand_ConvertTo-ReplayChart', 'PSCommand_Edit-BufferMap', 'PSCommand_Find-FlushWindow', 'PSCommand_Measure-BufferPolicy'
                'PSCommand_New-BufferMap', 'PSCommand_Read-BufferInput', 'PSCommand_Show-BufferMap'
            )
            LicenseUri   = 'https://opensource.org/license/mit'
            ReleaseNotes = @'
1.1.0. Scripts and saved files of 1.0.0 work unchanged.

Wrong results that are corrected. Run these again:
- Measure-BufferPolicy took the first two columns of any trace with no header. It now recognises published formats, and warns where it must guess.
- A lost, repeated or broken header could give later cases the wrong numbers, and a filter after Get-Content could credit a case to the wrong file.
- FlushWindow counted two transfers where the halves of a read landed side by side.
- On PowerShell 5.1 to 7.1, a gzip file could be called damaged or lose a member.
- Errors and warnings now mark what used to pass in silence: a case missing from ConvertTo-BufferOutput, a file's lines each taken as a pool, and a map saved without its states.

New:
- Traces in 14 formats, plain, gzip or zstd, with -Format, -Column, -BlockSize and -Operation. ConvertFrom-PgBufferCache reads files and psql's output.
- The policies Fifo, Clock, Arc and ArcWindow, -Policy All, -WarmUp and ConvertTo-ReplayChart.
- A live pool, BufferPool, and the library BufferManager.Core for C#.
- -FirstBuffer and -LastBuffer on Find-FlushWindow, -Window on Show-BufferMap, and a map as the first argument.
- Large files are read on two cores, and are fast with any line ends, with -Strict or -Alignment, and in the build for Windows PowerShell.
- The module works in Constrained Language Mode.

Changed:
- Errors from one source stop at 100, with a count of the rest.
- On Windows, a name that no file can have gives PathNotFound, as on Linux.
'@
        }
    }
}
