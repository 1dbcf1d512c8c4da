"""The page that `codecheck serve` opens. The browser holds the design; the server keeps nothing."""
