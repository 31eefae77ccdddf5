@{
    RootModule             = 'BufferManager.psm1'
    ModuleVersion          = '1.3.0'
    GUID                   = 'e9172a29-7b44-4df8-9448-e271bc8d4f5c'
    Author                 = 'BufferManager contributors'
    Copyright              = '(c) 2026 BufferManager contributors. MIT License.'
    Description            = 'Finds the cheapest run of K buffers to flush in a pool of free, occupied and locked buffers. Reads the Buffer Manager contest format (ZOJ 2051, Timus 1061, POJ 1754), draws pools, loads PostgreSQL pg_buffercache snapshots, and replays disk traces under ten cache policies, among them LRU, ARC, S3-FIFO and LIRS.'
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
        'New-BufferTestSet'
        'Read-BufferInput'
        'Show-BufferMap'
        'Test-BufferSolution'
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
                'PSCommand_New-BufferMap', 'PSCommand_New-BufferTestSet', 'PSCommand_Read-BufferInput', 'PSCommand_Show-BufferMap'
                'PSCommand_Test-BufferSolution'

                # The same for Find-Module -Includes Cmdlet.
                'PSIncludes_Cmdlet'
                'PSCmdlet_ConvertFrom-PgBufferCache', 'PSCmdlet_ConvertTo-BufferInput', 'PSCmdlet_ConvertTo-BufferOutput'
                'PSCmdlet_ConvertTo-ReplayChart', 'PSCmdlet_Edit-BufferMap', 'PSCmdlet_Find-FlushWindow', 'PSCmdlet_Measure-BufferPolicy'
                'PSCmdlet_New-BufferMap', 'PSCmdlet_New-BufferTestSet', 'PSCmdlet_Read-BufferInput', 'PSCmdlet_Show-BufferMap'
                'PSCmdlet_Test-BufferSolution'
            )
            LicenseUri   = 'https://opensource.org/license/mit'
            ReleaseNotes = @'
1.3.0. Scripts and saved files of earlier releases work unchanged.

Wrong results that are corrected. Run these again:
- Measure-BufferPolicy and ConvertFrom-PgBufferCache dropped rows in silence: above a late header, or a first row that was bad or of another width.
- Piped objects were dropped or misread if their properties differed from the first one's, or if they had no value in the columns that are read.
- Rows with the operation discard, trim or T counted as requests. Volumes such as 01E2 and 0100 were taken for one. A row whose columns had shifted was counted. blkparse's requeued I/O counted twice if another lay in the same block.
- Headings that say sector or size were read as blocks in silence. They now get a warning that offers the -Column for them.
- Edit-BufferMap set every case's window in every map. Show-BufferMap marked no window if a file on a PowerShell drive was read in two ways.
- Read-BufferInput could misnumber cases after damage, with no warning that says so.
- Compare-BufferAnswer.ps1 passed over subfolders in silence.
- ConvertTo-ReplayChart cut a line short where two results were equal.

New:
- WriteBacks, WriteTransfers and DirtyAtEnd in the results of a replay. Its table shows the format, the requests and the blocks.
- -Hexadecimal and the role IsWrite. Format-Table's output can be read as a trace.
- Read-BufferInput takes Select-String's matches, rows with a Path, and $input.
- Compare-BufferAnswer.ps1 has -Recurse, and checks Kattis and Polygon folders.
- The manual, as the topics that Get-Help about_BufferManager lists.

Changed:
- A line above a table's header is a row if it can be read as one. If only part of it can, it gives an error or a warning.
- Windows of a single case go on every request in Show-BufferMap, as they do in Edit-BufferMap.
- zstd data that needs a dictionary gives UnsupportedCompression, not DamagedZstd.
- A trace is refused after 10,000,000 lines with no request.
'@
        }
    }
}
