def log = new File(basedir, 'build.log').text
assert log.contains('race-atomicity/putIfAbsent')
assert log =~ /[1-9] of \d mutants were detected, which is less than 100%/
assert log.contains('removal-matches-value/entrySet.remove')
assert new File(basedir, 'target/lockstep/stress/jcstress/report/index.html').exists()
assert new File(basedir, 'target/lockstep/mutate/pit/index.html').exists()
