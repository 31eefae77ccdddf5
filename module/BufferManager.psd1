@{
    RootModule             = 'BufferManager.psm1'
    ModuleVersion          = '1.2.0'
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
1.2.0. Scripts and saved files of 1.0.0 and 1.1.0 work unchanged.

Wrong results that are corrected. Run these again:
- A line that was changed or added after Get-Content split the input into several sources. Cases were lost or renumbered, and a trace gave several results.
- Read-BufferInput could drop whole cases after a damaged one.
- Measure-BufferPolicy misread a five-column trace in bytes, a flag beside a page number, the header that pandas writes, requeued requests of blkparse, and rows of Import-Csv from a file with no header. It now reads them right, or says what it doubts.

New:
- The policies S3Fifo, S3FifoWindow, Lirs and LirsWindow, and Belady, the bound on hits.
- The trace formats Ioda and Biosnoop, hexadecimal numbers, more of what blkparse and fio write, and tab completion for -Column.
- ConvertFrom-PgBufferCache reads psql's output with any border, line style and mark for NULL.

Changed:
- -Policy All has grown from six policies to ten. The first six keep their order.
- The chart has one colour for each judge: solid by window, dashed block by block.
- After an error in a contest file, the reader goes on at the next header and warns if case numbers may be off. Some damage gets another error id than before.
- In the example Invoke-RemoteBatch.ps1, a bad file costs only itself.
- The package BufferManager.Core holds the main job alone. It keeps every public type.
'@
        }
    }
}
