import groovy.json.JsonSlurper

def log = new File(basedir, 'build.log').text
assert log.contains('Put the phase compile before this goal')
assert log =~ /\[ERROR\] +list\.lastIndexOf\(.*expected 1, was 0/
assert log =~ /\[ERROR\] .*shop\.Basket: It is in the baseline.*the shop is closed/
assert new File(basedir, 'target/lockstep/check/index.html').text.contains('pinned-subject/make')
assert new File(basedir, 'lockstep.baseline').text.contains('accept removal-matches-value/remove')

def first = new File(basedir, 'target/first')
def subjects = new JsonSlurper().parse(new File(first, 'report.json')).subjects
assert subjects*.name == ['shop.Basket', 'shop.Shop$Prices']

// A reproducer must get as far as the fault, though it cannot name the class.
subjects.each { subject ->
  def java = new File(System.getProperty('java.home'), 'bin/java').path
  def file = new File(first, subject.findings[0].reproducer).path
  def run = [java, '-cp', subject.origin.location.classPath.join(File.pathSeparator), file].execute()
  assert run.err.text.contains('AssertionError: expected')
}
true
