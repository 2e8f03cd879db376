def log = new File(basedir, 'build.log').text
assert new File(basedir, 'lists/target/lockstep/check/summary.md').text.contains('1 class checked')
assert new File(basedir, 'sets/target/lockstep/check/report.json').text.contains('sets.Tags')
assert log.contains('No class that was checked matches Tagz.')
assert log =~ /\[ERROR\] .*No module of this build has a Map or Collection class/
assert log =~ /\[WARNING\] No module of this build has a Map or Collection class/
assert log.contains('Skipped, as lockstep.skip is set.')
assert !log.contains('not marked as thread-safe')
