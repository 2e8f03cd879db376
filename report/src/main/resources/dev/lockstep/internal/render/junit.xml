<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="lockstep">
{{#suites}}
  <testsuite name="{{name}}" tests="{{total}}" failures="{{failures}}" errors="{{errors}}" skipped="{{skipped}}" time="0">
  {{#tests}}
    <testcase classname="{{name}}" name="{{title}}" time="0">{{#element}}<{{element}} message="{{message}}">{{text}}</{{element}}>{{/element}}{{^element}}{{#text}}<system-out>{{text}}</system-out>{{/text}}{{/element}}</testcase>
  {{/tests}}
  </testsuite>
{{/suites}}
</testsuites>
