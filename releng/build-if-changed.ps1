# Prints the folder of a product that is up to date, and builds that first if it must. It is kneepoint.cmd's half of
# what the script kneepoint does elsewhere: each build is kept under .build by the checksum of its sources.
$ErrorActionPreference = 'Stop'
$root = Split-Path $PSScriptRoot
Set-Location -LiteralPath $root

$sources = 'pom.xml', '.mvn', 'bundles', 'features', 'releng\codegen', 'releng\product', 'releng\packaging',
  'releng\compiler.prefs', 'target-platform', 'examples', 'docs'
$generated = '\\(target|src-gen)\\|^\\bundles\\[^\\]+\\test\\|\\\.(?!mvn\\)|pom\.tycho$|\.bak$|\.model\\plugin\.'
$hashes = $sources | ForEach-Object { Get-Item -Force $_ } |
  ForEach-Object { if ($_.PSIsContainer) { Get-ChildItem -LiteralPath $_.FullName -Recurse -File } else { $_ } } |
  Where-Object { $_.FullName.Substring($root.Length) -notmatch $generated } | Sort-Object FullName |
  ForEach-Object { $_.FullName + (Get-FileHash -LiteralPath $_.FullName).Hash }
$stream = [IO.MemoryStream]::new([Text.Encoding]::UTF8.GetBytes($hashes -join ''))
$product = Join-Path $root ('.build\product-' + (Get-FileHash -InputStream $stream).Hash.Substring(0, 12))

# Several commands may start at once. One builds, and the others wait for it.
$lock = [Threading.Mutex]::new($false, 'KneepointBuild')
try { [void]$lock.WaitOne() } catch [Threading.AbandonedMutexException] { }
try {
  if (-not (Test-Path -LiteralPath $product)) {
    [Console]::Error.WriteLine('Building Kneepoint. The first build downloads its libraries and takes a few minutes.')
    [void](New-Item -ItemType Directory -Force .build)
    cmd /c '.\mvnw.cmd -B -Dquick -DskipTests -Dunit.tests=none clean package >.build\build.log 2>&1'
    if ($LASTEXITCODE -ne 0) {
      [Console]::Error.WriteLine("The build failed. Its whole output is in $root\.build\build.log.")
      exit 1
    }
    $built = Get-ChildItem releng\product\target\products -Recurse -Filter kneepoint.jar | Select-Object -First 1
    Move-Item -LiteralPath $built.DirectoryName $product
  }
} finally {
  $lock.ReleaseMutex()
}
$product
