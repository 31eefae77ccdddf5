@{
    Severity     = @('Error', 'Warning')
    ExcludeRules = @(
        # The build's own scripts talk to a console and are not cmdlets.
        'PSAvoidUsingWriteHost'
        'PSUseShouldProcessForStateChangingFunctions'
        # These two do not see a use in another script block, as in Pester tests and dot-sourced files.
        'PSReviewUnusedParameter'
        'PSUseDeclaredVarsMoreThanAssignments'
    )
}
