def log = new File(basedir, 'build.log').text
assert log.contains('fun unsigned(data: ByteArray) = crc(data).toUShort()')
assert log.contains('@End int toIndex')
assert !log.contains('overwrites the last')
