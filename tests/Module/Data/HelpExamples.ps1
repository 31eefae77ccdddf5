# What each example in docs/reference must do, by cmdlet and title. A check gets the example's output as $result,
# and runs in the folder where the example ran.
@{
    'ConvertFrom-PgBufferCache' = @{
        'See where a read of 16 blocks would go' = {
            $result[0] | Should -BeExactly '1,024 buffers: 0 free, 1,020 occupied, 4 locked'
            $result[1] | Should -BeExactly 'Window for 16 blocks: buffers 948-963, cost 40, 16 to flush'
        }
        'Read rows from JSON' = { $result.State | Should -BeExactly '90' }
    }
    'ConvertTo-BufferInput' = @{
        'Generate a test' = {
            $lines = Get-Content large.in
            $lines[0..2] | Should -Be '1', '', '100000 500'
            $lines[3] | Should -BeLike '4074482365123611483412644309*'
            (-join ($lines | Select-Object -Skip 3)).Length | Should -Be 100000
        }
        'Take one case out for a single-case judge' = { $result | Should -Be (Get-Content input.txt)[6..8] }
    }
    'ConvertTo-BufferOutput' = @{
        'Write an answer file' = { Get-Content output.txt | Should -Be '0', '', '36' }
    }
    'ConvertTo-ReplayChart' = @{
        'Chart all policies' = {
            $labels = [regex]::Matches((Get-Content replay.svg -Raw), '<text[^>]*>([^<]*)').ForEach{ $_.Groups[1].Value }
            $labels | Should -Contain 'synthetic-trace.csv: 2,000 requests'
            foreach ($label in '256', '2,048', 'Fifo', 'Clock', 'Lru', 'Arc', 'FlushWindow', 'ArcWindow') {
                $labels | Should -Contain $label
            }
        }
    }
    'Edit-BufferMap' = @{
        'Serve a series of reads' = { $result.State | Should -BeExactly '*****42***5' }
        'Lock the two best windows' = { $result.State | Should -BeExactly '*****42' }
        'Free a range' = { $result.State | Should -BeExactly '3000042' }
    }
    'Find-FlushWindow' = @{
        'Solve the cases in a file' = { $result.Start | Should -Be 0, 36 }
        'Try several sizes of read on one pool' = {
            $result.Start | Should -Be 4, 4
            $result.Cost | Should -Be 0, 4
        }
        'Find the cheapest case' = { $result.Case | Should -Be 2 }
        'See the next best windows' = {
            $result.Start | Should -Be 1993, 377, 1273
            $result.Cost | Should -Be 35, 38, 42
        }
        'Search part of a pool' = { $result.Start, $result.End | Should -Be 5, 6 }
    }
    'Measure-BufferPolicy' = @{
        'Compare the policies at two sizes' = {
            $result.ForEach{ "$($_.BufferCount) $($_.Policy) $($_.Transfers)" } |
                Should -Be '256 FlushWindow 1557', '256 Lru 8082', '1024 FlushWindow 1060', '1024 Lru 3304'
        }
        'Name the columns of another format' = {
            $result.Hits | Should -Be 1, 1
            $result.HitRatio | Should -Be (1 / 3), (1 / 3)
        }
        'Count what is flushed' = {
            $result.WriteBacks | Should -Be 2, 2
            $result.WriteTransfers | Should -Be 1, 2
        }
        'Try other settings' = { $result.Policy, $result.Transfers | Should -Be 'FlushWindow', 1096 }
    }
    'New-BufferMap' = @{
        'Make a pool from its states' = { $result.State | Should -BeExactly '31*0042' }
        'Pipe states one by one' = { $result.State | Should -BeExactly '31*00' }
        'Make a large random pool' = { $result.BufferCount, $result.LockedCount | Should -Be 100000, 10 }
    }
    'New-BufferTestSet' = @{
        'Write test data for a contest' = { Get-Content tests/08-ties.out | Should -Be 1, '', 1, '', 1, '', 1, '', 2 }
        'Write tests for Kattis, with one case in each file' = {
            Get-Content data/secret/08-ties-01.in, data/secret/08-ties-01.ans | Should -Be '2 1', 11, 1
        }
    }
    'Expand-BufferSubmission' = @{
        'Grade a class from its download' = { (Import-Csv grades.csv).Name | Should -Be last-tie, right }
    }
    'Test-BufferSolution' = @{
        'Find out why a solution is wrong' = {
            "$result. $($result.Reason)" | Should -BeLike 'WrongAnswer, 1 of 2 tests passed. *On a tie*'
        }
        'Grade a class' = { (Import-Csv grades.csv).ForEach{ "$($_.Verdict) $($_.Passed)" } | Should -Be 'WrongAnswer 1', 'Accepted 2' }
        'Check a solution in a script' = { $result | Should -BeExactly $true }
    }
    'Read-BufferInput' = @{
        'Solve the cases in a file' = { $result.Start | Should -Be 0, 36 }
        'Solve a folder of files' = {
            Import-Csv results.csv | ForEach-Object { "$(Split-Path $_.Source -Leaf) $($_.Case) $($_.Start)" } |
                Should -Be 'multi.in 1 4', 'multi.in 2 1', 'multi.in 3 0', 'single.in 1 8'
        }
        'Check test data for a contest' = {
            Format-Request $result | Should -BeExactly '1 2 31*0042, 2 3 121121, 3 2 1*2*, 1 4 9*5310*02214'
        }
    }
    'Show-BufferMap' = @{
        'See why a window won' = {
            $result -like '*window for*' | Should -Be @(
                'No window for 53 blocks. The longest unlocked run is 52 buffers.'
                'Window for 10 blocks: buffers 36-45, cost 33, 8 to flush'
            )
        }
        'See the next best windows' = {
            [regex]::Matches("$result", '(?<=buffers )\d+-\d+').Value | Should -Be '9-16', '41-48', '141-148'
            [regex]::Matches("$result", '\^{8}').Count | Should -Be 3
        }
        'Save a picture of a large pool' = {
            Get-Content pool.txt | Should -Contain 'Window for 64 blocks: buffers 1084358-1084421, cost 186, 49 to flush'
            Get-Content pool.txt -Raw | Should -Not -Match '[^ -~\r\n]'
        }
    }
}
