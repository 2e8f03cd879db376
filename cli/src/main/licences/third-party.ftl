lockstep.jar bundles the libraries below, unchanged. Each is listed with the licences that its POM
declares. The licence and notice files that a library's jar holds are kept beside this file, in a
folder that is named for that jar.
<#list dependencyMap as entry>
<#assign library = entry.getKey()/>

${library.groupId}:${library.artifactId}:${library.version}
<#list library.licenses as licence>
  Licence: ${licence.name?replace("\\s+", " ", "r")}<#if licence.url??> <${licence.url}></#if>
</#list>
<#if library.url??>
  Project: ${library.url}
</#if>
</#list>
