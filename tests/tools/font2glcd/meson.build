foreach topic : ['faces', 'foreign', 'generated', 'options', 'text_inputs']
  shell_tests += {'font2glcd-' + topic: files(topic + '.sh')}
endforeach
