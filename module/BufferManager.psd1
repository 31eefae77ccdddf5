@{
    RootModule             = 'BufferManager.psm1'
    ModuleVersion          = '1.0.0'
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
            )
            LicenseUri   = 'https://opensource.org/license/mit'
            ReleaseNotes = 'First release.'
        }
    }
}
