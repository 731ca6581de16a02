assert new File(basedir, 'build.log').text.contains('fun unsigned(data: ByteArray) = crc(data).toUShort()')
