<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.wizardkit</groupId>
    <artifactId>wizardkit</artifactId>
    <version>0.2.0</version>
    <relativePath>../..</relativePath>
  </parent>

  <artifactId>lint</artifactId>
  <description>
    Compiles the consumers' sources again under the library's checks, so that their own poms stay
    as a user would write them.
  </description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <!-- The root project checks their format. -->
    <spotless.check.skip>true</spotless.check.skip>
    <skipTests>true</skipTests>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>com.example</groupId>
        <artifactId>spring-boot</artifactId>
        <version>1</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>com.example</groupId>
      <artifactId>spring-boot</artifactId>
      <version>1</version>
    </dependency>
    <dependency>
      <groupId>com.example</groupId>
      <artifactId>starter-secured</artifactId>
      <version>1</version>
    </dependency>
    <dependency>
      <groupId>com.example</groupId>
      <artifactId>models</artifactId>
      <version>1</version>
    </dependency>
    <dependency>
      <groupId>org.seleniumhq.selenium</groupId>
      <artifactId>selenium-chrome-driver</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.seleniumhq.selenium</groupId>
      <artifactId>selenium-support</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.springframework.boot</groupId>
      <artifactId>spring-boot-starter-test</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.htmlunit</groupId>
      <artifactId>htmlunit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <sourceDirectory>..</sourceDirectory>
    <testSourceDirectory>..</testSourceDirectory>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <includes>
            <include>*/src/main/java/com/**/*.java</include>
          </includes>
          <!-- Only Lombok can compile it; its classes come with the dependency. -->
          <excludes>
            <exclude>**/LombokModels.java</exclude>
          </excludes>
          <testIncludes>
            <include>*/src/test/java/**/*.java</include>
          </testIncludes>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
