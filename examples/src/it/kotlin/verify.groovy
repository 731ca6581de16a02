def log = new File(basedir, 'build.log').text
assert log.contains('fun unsigned(data: ByteArray) = crc(data).toUShort()')
assert log.contains('one is named toIndex')
assert !log.contains('overwrites the last')
