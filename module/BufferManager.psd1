@{
    RootModule             = 'BufferManager.psm1'
    ModuleVersion          = '3.0.0'
    GUID                   = 'e9172a29-7b44-4df8-9448-e271bc8d4f5c'
    Author                 = 'BufferManager contributors'
    Copyright              = '(c) 2026 BufferManager contributors. MIT License.'
    Description            = 'Finds the cheapest run of K buffers to flush in a pool of free, occupied and locked buffers. Reads the Buffer Manager contest format (ZOJ 2051, Timus 1061, POJ 1754), tests and grades solutions to it, draws pools, loads PostgreSQL pg_buffercache snapshots, and replays disk traces under ten cache policies, among them LRU, ARC, S3-FIFO and LIRS.'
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
        'Expand-BufferSubmission'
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
                'Contest', 'CompetitiveProgramming', 'Judge', 'Judging', 'Grading', 'Education'
                'PSEdition_Core', 'PSEdition_Desktop', 'Windows', 'Linux', 'MacOS'

                # Find-PSResource -CommandName looks for these, and Compress-PSResource does not add them.
                'PSCommand_ConvertFrom-PgBufferCache', 'PSCommand_ConvertTo-BufferInput', 'PSCommand_ConvertTo-BufferOutput'
                'PSCommand_ConvertTo-ReplayChart', 'PSCommand_Edit-BufferMap', 'PSCommand_Expand-BufferSubmission'
                'PSCommand_Find-FlushWindow', 'PSCommand_Measure-BufferPolicy', 'PSCommand_New-BufferMap'
                'PSCommand_New-BufferTestSet', 'PSCommand_Read-BufferInput', 'PSCommand_Show-BufferMap'
                'PSCommand_Test-BufferSolution'

                # The same for Find-Module -Includes Cmdlet.
                'PSIncludes_Cmdlet'
                'PSCmdlet_ConvertFrom-PgBufferCache', 'PSCmdlet_ConvertTo-BufferInput', 'PSCmdlet_ConvertTo-BufferOutput'
                'PSCmdlet_ConvertTo-ReplayChart', 'PSCmdlet_Edit-BufferMap', 'PSCmdlet_Expand-BufferSubmission'
                'PSCmdlet_Find-FlushWindow', 'PSCmdlet_Measure-BufferPolicy', 'PSCmdlet_New-BufferMap'
                'PSCmdlet_New-BufferTestSet', 'PSCmdlet_Read-BufferInput', 'PSCmdlet_Show-BufferMap'
                'PSCmdlet_Test-BufferSolution'
            )
            LicenseUri   = 'https://opensource.org/license/mit'

            # The build fills this in from CHANGELOG.md.
            ReleaseNotes = ''
        }
    }
}
